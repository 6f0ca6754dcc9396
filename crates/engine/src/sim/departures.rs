//! The order in which vertices will leave, drawn as they arrive.
//!
//! Each vertex gets a ticket: the reading of a clock, plus an exponential lifetime. A removal takes
//! the earliest ticket and moves the clock to it. Exponential lifetimes have no memory, so whatever
//! has happened, every living vertex is equally likely to be next. Nothing that shapes the network
//! looks at a ticket, and the clock moves only on removal, so r is free to change at any time.

use super::Random;
use rand::Rng;

/// A place in the order of leaving: 6 bits of whole lifetimes, which wrap around, 30 bits of
/// fraction, and the vertex's slot, which makes each ticket unique.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Ticket(u64);

const SLOT_BITS: u32 = 28;
const FRACTION_BITS: u32 = 30;
const SLOT_MASK: u64 = (1 << SLOT_BITS) - 1;

impl Ticket {
    pub fn slot(self) -> u32 {
        (self.0 & SLOT_MASK) as u32
    }

    /// A ticket with this time of leaving, for a vertex that has moved to `slot`.
    pub fn moved_to(self, slot: u32) -> Self {
        Self(self.0 & !SLOT_MASK | u64::from(slot))
    }

    /// A graph that only grows has no order of leaving, and uses a ticket's bits to remember roughly
    /// which `slots` a vertex linked to. The default ticket rules none out.
    pub fn sieve(slots: &[u32]) -> Self {
        Self(slots.iter().fold(u64::MAX, |bits, slot| bits & !(1 << (slot % 64))))
    }

    /// Whether `slot` is certainly not among those of a [`Self::sieve`].
    #[inline(always)]
    pub fn rules_out(self, slot: u32) -> bool {
        self.0 >> (slot % 64) & 1 == 1
    }

    /// Living tickets span under half the clock's face, so the wrapped difference orders them.
    pub fn precedes(self, other: Self) -> bool {
        (self.0.wrapping_sub(other.0) as i64) < 0
    }
}

/// A calendar queue (Brown, Commun. ACM 31, 1220, 1988) of tickets: O(1) to add one, and a share
/// of sorting one day's tickets to take one.
pub struct Departures {
    clock: u64,
    /// Lifetimes drawn in advance for the next arrivals.
    lifetimes: Vec<u64>,
    /// The calendar's pages, one a day on a ring. Each also holds tickets for later turns of it.
    pages: Vec<Vec<Ticket>>,
    /// Today's tickets, the earliest last.
    due: Vec<Ticket>,
    /// The clock reading at which today began.
    today: u64,
    /// A day lasts 2^`day_bits` clock units.
    day_bits: u32,
}

impl Departures {
    /// `size`, the expected number of vertices, affects the speed and never the order.
    pub fn new(size: usize) -> Self {
        const LIFETIMES_PER_RING: usize = 4;
        let days_per_lifetime = (size / 64).clamp(1, 128).next_power_of_two();
        Self {
            clock: 0,
            lifetimes: Vec::new(),
            pages: vec![Vec::new(); LIFETIMES_PER_RING * days_per_lifetime],
            due: Vec::new(),
            today: 0,
            day_bits: SLOT_BITS + FRACTION_BITS - days_per_lifetime.ilog2(),
        }
    }

    /// Draws the ticket of the vertex arriving in `slot`.
    #[inline]
    pub fn issue(&mut self, slot: u32, random: &mut Random) -> Ticket {
        if self.lifetimes.is_empty() {
            self.draw_lifetimes(random);
        }
        let lifetime = self.lifetimes.pop().unwrap_or(0);
        let ticket = Ticket(self.clock.wrapping_add(lifetime << SLOT_BITS)).moved_to(slot);
        if (ticket.0 ^ self.today) >> self.day_bits == 0 {
            let place = self.due.partition_point(|other| other.0 > ticket.0);
            self.due.insert(place, ticket);
        } else {
            self.page(ticket.0).push(ticket);
        }
        ticket
    }

    /// The next few tickets, the earliest last. There must be a living vertex.
    #[inline]
    pub fn due(&mut self) -> &[Ticket] {
        while self.due.is_empty() {
            self.turn_page();
        }
        &self.due
    }

    /// Takes the earliest ticket and gives its slot. There must be a living vertex.
    #[inline]
    pub fn take(&mut self) -> u32 {
        let place = self.due().len() - 1;
        let ticket = self.due.swap_remove(place);
        self.clock = ticket.0 & !SLOT_MASK;
        ticket.slot()
    }

    /// Follows a renumbering of the slots, which must keep their order.
    pub fn renumber(&mut self, new_slots: &[u32]) {
        for ticket in self.pages.iter_mut().flatten().chain(&mut self.due) {
            *ticket = ticket.moved_to(new_slots[ticket.slot() as usize]);
        }
    }

    /// Drawn many at a time, so that their logarithms overlap and no step waits for one.
    #[cold]
    fn draw_lifetimes(&mut self, random: &mut Random) {
        self.lifetimes.extend((0..64).map(|_| {
            // 44 random bits keep lifetimes below 31, inside half the clock's face.
            let uniform = ((random.next_u64() >> 20) + 1) as i64 as f64 / (1u64 << 44) as f64;
            (-libm::log(uniform) * f64::from(1 << FRACTION_BITS)) as i64 as u64
        }));
    }

    fn page(&mut self, time: u64) -> &mut Vec<Ticket> {
        let index = (time >> self.day_bits) as usize & (self.pages.len() - 1);
        &mut self.pages[index]
    }

    fn turn_page(&mut self) {
        self.today = self.today.wrapping_add(1 << self.day_bits);
        let (today, day_bits) = (self.today, self.day_bits);
        // The page's memory goes with its tickets; kept, every page would stay at its fullest.
        let mut due = std::mem::take(self.page(today));
        let later = due.extract_if(.., |ticket| (ticket.0 ^ today) >> day_bits != 0).collect();
        *self.page(today) = later;
        due.sort_unstable_by_key(|ticket| !ticket.0);
        self.due = due;
    }
}
