//! Writes the JavaScript bindings of a wasm file: `bindgen INPUT.wasm OUTPUT_DIR`.
//!
//! As a workspace member it shares `Cargo.lock` with the engine, which keeps it at the very
//! version of `wasm-bindgen` that the engine was compiled with.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, output] = arguments.as_slice() else {
        return Err("usage: bindgen INPUT.wasm OUTPUT_DIR".into());
    };
    let mut bindings = Bindgen::new()
        .input_path(input)
        .no_modules(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate_output()?;
    bindings.emit(output)?;

    // Only the build calls `schema`, so it is left out of the module that users download.
    let module = bindings.wasm_mut();
    let schema = module.exports.iter().find(|export| export.name == "schema");
    if let Some(id) = schema.map(walrus::Export::id) {
        module.exports.delete(id);
        walrus::passes::gc::run(module);
    }
    module.emit_wasm_file(std::path::Path::new(output).join("shipped.wasm"))?;
    Ok(())
}
