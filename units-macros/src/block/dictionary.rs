//! Values by name. Each `HashMap` of another type would be compiled afresh, so all these share one.

use std::collections::HashMap;

pub struct Dictionary<T> {
    places: HashMap<String, usize>,
    values: Vec<T>,
}

impl<T: Copy> Dictionary<T> {
    pub fn new() -> Self {
        Self { places: HashMap::new(), values: Vec::new() }
    }

    pub fn get(&self, name: &str) -> Option<T> {
        Some(self.values[*self.places.get(name)?])
    }

    /// Gives a new name its value. A known name keeps its own, which is returned.
    pub fn claim(&mut self, name: &str, value: T) -> Option<T> {
        let known = self.get(name);
        if known.is_none() {
            self.places.insert(name.to_owned(), self.values.len());
            self.values.push(value);
        }
        known
    }
}
