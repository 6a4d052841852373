//! Named iterators that hide the standard one inside.

/// Implements the iterator traits for a newtype, from those of its field.
macro_rules! forward {
    ([$($generics:tt)*] $iterator:ty => $item:ty) => {
        impl<$($generics)*> Iterator for $iterator {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.0.next()
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                self.0.nth(n)
            }

            fn last(mut self) -> Option<$item> {
                self.0.next_back()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $iterator {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.0.next_back()
            }
        }

        impl<$($generics)*> ExactSizeIterator for $iterator {}

        impl<$($generics)*> core::iter::FusedIterator for $iterator {}
    };
}

pub(crate) use forward;
