pub fn measure(_: &mut crate::table::Table) -> crate::Result<()> { Ok(()) } pub fn run_one(_: usize, _: &str) {} pub fn first_use(_: &str) -> crate::Result<()> { Ok(()) }
