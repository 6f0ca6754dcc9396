//! Writes the JavaScript bindings of a wasm file: `bindgen INPUT.wasm OUTPUT_DIR`.
//!
//! As a workspace member it shares `Cargo.lock` with the engine, which keeps it at the very
//! version of `wasm-bindgen` that the engine was compiled with.

use wasm_bindgen_cli_support::Bindgen;

/// The functions through which Rust panics. In wasm they word a message that nothing prints, and then trap.
const PANICS: [&str; 6] = [
    "::panicking::panic",
    "::panicking::assert_failed",
    "::slice_index_fail",
    "::slice_error_fail",
    "::unwrap_failed",
    "::expect_failed",
];

/// Has every panic trap at once, so that wasm-opt can drop its message and its place in the source.
fn silence_panics(module: &mut walrus::Module) {
    for function in module.funcs.iter_mut() {
        let name = function.name.as_deref().unwrap_or_default();
        if name.starts_with("core")
            && PANICS.iter().any(|part| name.contains(part))
            && let walrus::FunctionKind::Local(code) = &mut function.kind
        {
            let mut body = code.builder_mut().func_body();
            body.instrs_mut().clear();
            body.unreachable();
        }
    }
}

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
    silence_panics(bindings.wasm_mut());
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
