//! Named iterators that hide the one inside.

/// Implements the iterator traits for a newtype, from those of its field, which knows its length.
macro_rules! forward {
    ([$($generics:tt)*] $iterator:ty => $item:ty $(, $convert:expr)?) => {
        impl<$($generics)*> Iterator for $iterator {
            type Item = $item;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn next(&mut self) -> Option<$item> {
                self.0.next()$(.map($convert))?
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                self.0.nth(n)$(.map($convert))?
            }

            #[inline]
            fn fold<B, F: FnMut(B, $item) -> B>(self, start: B, f: F) -> B {
                self.0$(.map($convert))?.fold(start, f)
            }

            fn last(mut self) -> Option<$item> {
                self.next_back()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $iterator {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.0.next_back()$(.map($convert))?
            }
        }

        impl<$($generics)*> ExactSizeIterator for $iterator {}

        impl<$($generics)*> core::iter::FusedIterator for $iterator {}
    };
}

/// Implements `Debug` for an iterator over borrowed rows, as the list of those still to come.
macro_rules! debug_rows {
    ($($iterator:ident),*) => {$(
        impl<T: crate::Domain + core::fmt::Debug, V: core::fmt::Debug> core::fmt::Debug for $iterator<'_, T, V> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    )*};
}

pub(crate) use {debug_rows, forward};
