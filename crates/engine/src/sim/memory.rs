//! Allocates memory, and reports a failure as an error instead of aborting.

use crate::model::Error;

/// Makes room for `more` items, growing geometrically.
#[inline]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<(), Error> {
    if items.capacity() - items.len() >= more { Ok(()) } else { grow(items, more) }
}

#[cold]
fn grow<T>(items: &mut Vec<T>, more: usize) -> Result<(), Error> {
    let more = more.max(items.len() / 2);
    items.try_reserve_exact(more).map_err(|_| Error::out_of_memory())?;
    #[cfg(target_os = "linux")]
    prefer_huge_pages(items);
    Ok(())
}

/// Random reads over a large array otherwise miss the TLB as often as they miss the cache.
#[cfg(target_os = "linux")]
fn prefer_huge_pages<T>(items: &mut Vec<T>) {
    const HUGE_PAGE: usize = 2 << 20;
    let start = items.as_mut_ptr().cast::<u8>();
    let skipped = start.align_offset(HUGE_PAGE);
    let bytes = (items.capacity() * size_of::<T>()).saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
    if bytes > 0 {
        // SAFETY: the range lies within the allocation, and this advice never alters its contents.
        unsafe { libc::madvise(start.add(skipped).cast(), bytes, libc::MADV_HUGEPAGE) };
    }
}

/// Whether [`prefetch`] does anything. WebAssembly has no such instruction.
pub const CAN_PREFETCH: bool = cfg!(target_arch = "x86_64");

/// Asks for `items[index]` to be brought into the cache, without waiting. Any index is harmless.
#[inline]
pub fn prefetch<T>(items: &[T], index: usize) {
    let _address = items.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults and has no effect but on timing, whatever the address.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}
