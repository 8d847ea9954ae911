//! Lists that are kept apart by component, since no term of one divides a term of another.

use crate::monomial::{Id, Table, component};

/// Components that are this far apart share a list, which bounds the number of lists.
const LISTS: usize = 1 << 16;

pub struct ByComponent<T>(Vec<Vec<T>>);

impl<T> Default for ByComponent<T> {
    fn default() -> Self {
        ByComponent(Vec::new())
    }
}

#[inline]
fn place(table: &Table, id: Id) -> usize {
    component(table.plain(id)) as usize % LISTS
}

impl<T> ByComponent<T> {
    /// A list that has all items in the component of a monomial.
    #[inline]
    pub fn of(&self, table: &Table, id: Id) -> &[T] {
        self.0.get(place(table, id)).map_or(&[], Vec::as_slice)
    }

    pub fn of_mut(&mut self, table: &Table, id: Id) -> &mut Vec<T> {
        let place = place(table, id);
        if self.0.len() <= place {
            self.0.resize_with(place + 1, Vec::new);
        }
        &mut self.0[place]
    }

    pub fn lists(&self) -> impl Iterator<Item = &Vec<T>> {
        self.0.iter()
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.0.iter().flatten()
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Removes some items, and gives them.
    pub fn extract(&mut self, mut is_chosen: impl FnMut(&T) -> bool) -> Vec<T> {
        let mut taken = Vec::new();
        for list in &mut self.0 {
            taken.extend(list.extract_if(.., |item| is_chosen(item)));
        }
        taken
    }
}
