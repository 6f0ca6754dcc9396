//! One sorting routine for everything that is not in a hurry. The standard library compiles a routine
//! of three kilobytes for each type and each order, and the page has to download them all.

/// The items in rising order of their keys. Those with equal keys keep their order.
///
/// The bits of a float that is not negative make a good key.
pub fn sorted_by<T: Copy>(items: &[T], key: impl Fn(&T) -> u64) -> Vec<T> {
    let mut order: Vec<(u64, usize)> = items.iter().map(key).zip(0..).collect();
    sort(&mut order);
    order.iter().map(|&(_, index)| items[index]).collect()
}

#[inline(never)]
fn sort(order: &mut [(u64, usize)]) {
    order.sort_unstable();
}
