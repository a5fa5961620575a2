//! Serves small blocks from a free list for each size, and leaves the rest to `malloc`.
//!
//! The compiler makes millions of tiny vectors and strings. Rust says a block's size when it frees
//! it, so these blocks need no header, and a memory image is smaller for it.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use std::ptr::{copy_nonoverlapping, null_mut};

const STEP: usize = 8;
const LARGEST_SMALL: usize = 512;
const SLAB_BYTES: usize = 1 << 14;
const SLAB_ALIGN: usize = 64;
const HUGE: usize = 1 << 20;

/// For each size, the first free block. A free block starts with the address of the next.
struct Allocator([Cell<*mut u8>; LARGEST_SMALL / STEP]);

// SAFETY: the module has one thread.
unsafe impl Sync for Allocator {}

#[global_allocator]
static ALLOCATOR: Allocator = Allocator([const { Cell::new(null_mut()) }; _]);

/// The size of block that holds a small layout. As a multiple of the alignment, it keeps every
/// block of a slab aligned.
#[inline(always)]
fn block_size(size: usize, align: usize) -> Option<usize> {
    (size <= LARGEST_SMALL && align <= SLAB_ALIGN).then(|| {
        let mask = align.max(STEP) - 1;
        (size + mask) & !mask
    })
}

impl Allocator {
    #[inline(always)]
    fn list(&self, size: usize) -> &Cell<*mut u8> {
        &self.0[(size / STEP - 1) % self.0.len()]
    }
}

/// Cuts a new slab into a list of free blocks.
#[cold]
fn new_list(size: usize) -> *mut u8 {
    // SAFETY: the layout is valid, and every write is to a whole block of the new slab.
    unsafe {
        let slab = System.alloc(Layout::from_size_align_unchecked(SLAB_BYTES, SLAB_ALIGN));
        if slab.is_null() {
            return slab;
        }
        (0..SLAB_BYTES / size).rev().fold(null_mut(), |next, index| {
            let block = slab.add(index * size);
            block.cast::<*mut u8>().write(next);
            block
        })
    }
}

// SAFETY: a block goes back to the list, or to `malloc`, that its layout took it from.
// Inlined at their many thousand call sites, these would make the module much larger.
unsafe impl GlobalAlloc for Allocator {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Some(size) = block_size(layout.size(), layout.align()) else {
            return unsafe { System.alloc(layout) };
        };
        let list = self.list(size);
        let block = if list.get().is_null() { new_list(size) } else { list.get() };
        if !block.is_null() {
            list.set(unsafe { block.cast::<*mut u8>().read() });
        }
        block
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match block_size(layout.size(), layout.align()) {
            Some(size) => unsafe { block.cast::<*mut u8>().write(self.list(size).replace(block)) },
            None => unsafe { System.dealloc(block, layout) },
        }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let align = layout.align();
        match (block_size(layout.size(), align), block_size(size, align)) {
            (Some(old), Some(new)) if old == new => block,
            (None, None) => unsafe {
                // `realloc` grows the last block in place only into memory that it has already.
                // Making it take some first spares the VM's stack a copy, and half its memory.
                if size > layout.size() + HUGE {
                    let room = Layout::from_size_align_unchecked(size - layout.size() + HUGE, 1);
                    let taken = black_box(System.alloc(room));
                    if !taken.is_null() {
                        System.dealloc(taken, room);
                    }
                }
                System.realloc(block, layout, size)
            },
            _ => unsafe {
                let moved = self.alloc(Layout::from_size_align_unchecked(size, align));
                if !moved.is_null() {
                    copy_nonoverlapping(block, moved, size.min(layout.size()));
                    self.dealloc(block, layout);
                }
                moved
            },
        }
    }
}
