//! The boundary with JavaScript. The TypeScript type of whatever crosses it is generated.
//!
//! Only conversions live here, so that everything else can be tested natively.

mod canvas;
mod drawing;
mod frames;
mod functions;
mod guess;
mod page;
mod pairs;
mod ruler;
mod spread;
mod worker;
