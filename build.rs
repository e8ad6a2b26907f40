//! The built-in files are compiled in, so a change to them must rebuild the crate.

fn main() {
    println!("cargo::rerun-if-changed=models");
    println!("cargo::rerun-if-changed=configs");
    println!("cargo::rerun-if-changed=docs");
    println!("cargo::rerun-if-changed=src/app/page");
}
