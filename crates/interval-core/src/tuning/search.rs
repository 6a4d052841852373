//! Searching sorted values that are not in the cache.

use crate::Domain;

/// `partition_point`, but where comparing is cheap, a few hundred values are searched in two rounds
/// of independent loads, whose waits overlap.
#[inline]
pub(crate) fn count_while<T: Domain>(values: &[T], is_before: impl Fn(&T) -> bool) -> usize {
    const STRIDE: usize = 16;

    if T::SORT_KEY.is_none() || values.len() > 4 * STRIDE * STRIDE {
        return values.partition_point(is_before);
    }
    let strides = values.chunks_exact(STRIDE);
    let passed = STRIDE * strides.filter(|stride| is_before(&stride[STRIDE - 1])).count();
    passed + values[passed..].iter().take(STRIDE).filter(|value| is_before(value)).count()
}
