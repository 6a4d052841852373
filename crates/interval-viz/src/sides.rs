//! A thing for each side of a bar, or of any other stretch of the axis.

use std::array;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sides<T> {
    /// At the lower end.
    pub(crate) left: T,
    /// At the upper end.
    pub(crate) right: T,
}

impl<T> Sides<T> {
    pub(crate) const fn new(left: T, right: T) -> Self {
        Self { left, right }
    }

    pub(crate) const fn both(thing: T) -> Self
    where
        T: Copy,
    {
        Self::new(thing, thing)
    }

    pub(crate) fn as_ref(&self) -> Sides<&T> {
        Sides::new(&self.left, &self.right)
    }

    pub(crate) fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Sides<U> {
        Sides::new(convert(self.left), convert(self.right))
    }

    pub(crate) fn zip<U>(self, other: Sides<U>) -> Sides<(T, U)> {
        Sides::new((self.left, other.left), (self.right, other.right))
    }
}

impl<T> Sides<Option<T>> {
    /// Appends those of the two that are there.
    pub(crate) fn push_to(self, list: &mut Vec<T>) {
        if let Some(left) = self.left {
            list.push(left);
        }
        if let Some(right) = self.right {
            list.push(right);
        }
    }
}

impl<T> IntoIterator for Sides<T> {
    type Item = T;
    type IntoIter = array::IntoIter<T, 2>;

    fn into_iter(self) -> Self::IntoIter {
        [self.left, self.right].into_iter()
    }
}
