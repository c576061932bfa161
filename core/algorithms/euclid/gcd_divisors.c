/* The gcd by its definition: list the positive divisors of both numbers, and take the largest that
 * is in both lists. The lists run down two columns, with equal divisors side by side. */

#include "algorithms/euclid/gcd.h"
#include "algorithms/euclid/trials.h"

enum { START, ZERO, LOOP, LIST, MARK, RETURN };
enum { OF_A, OF_B, COMMON };

static const Column columns[] = {[OF_A] = {"a", "`divisors of `a"},
                                 [OF_B] = {"b", "`divisors of `b"},
                                 [COMMON] = {"common", "`common`"}};

/* The divisors of n ascend through `small`, those up to √n, and on through their cofactors. */
typedef struct {
    CellId cell;
    int64_t n, *small;
    size_t small_count, count, next;
} Divisors;

/* No number up to LARGEST_TRIAL² has more than 6720 divisors. */
enum { MOST_SMALL_DIVISORS = 3360 };

static Divisors divisors_of(Recorder *rec, CellId cell)
{
    if (mpz_cmp_si(rec_value(rec, cell), (int64_t)LARGEST_TRIAL * LARGEST_TRIAL) > 0)
        trials_refuse(rec);
    Divisors list = {.cell = cell,
                     .n = rec_small(rec, cell),
                     .small = rec_array(rec, int64_t, MOST_SMALL_DIVISORS)};
    int64_t d = 1;
    for (; d * d <= list.n; d++) {
        if (list.n % d == 0) {
            list.small[list.small_count++] = d;
            list.count += d * d == list.n ? 1 : 2;
        }
    }
    rec_count_many(rec, TRIALS, (uint64_t)d - 1, mpz_sizeinbase(rec_value(rec, cell), 2));
    return list;
}

/* INT64_MAX once the list is used up. */
static int64_t next_divisor(const Divisors *list)
{
    if (list->next == list->count)
        return INT64_MAX;
    return list->next < list->small_count ? list->small[list->next]
                                          : list->n / list->small[list->count - 1 - list->next];
}

static const Cue cues[] = {
    {"d: the next divisor",
     .hint = "Count on from the last one, or from 1, until a number leaves no remainder in {0}."},
    {0},
};

static CellId take(Recorder *rec, Divisors *list, RowRef row, size_t slot)
{
    rec_cues(rec, cues);
    const int64_t d = next_divisor(list);
    list->next++;
    return rec_put(rec, row, slot,
                   rec_found_small(rec, d, "d: the next divisor of {0}", list->cell));
}

static CellId common_step(Recorder *rec, RowRef row, Divisors *a, Divisors *b)
{
    const CellId d = take(rec, a, row, OF_A);
    rec_mark(rec, d, MARK_CHOSEN);
    rec_mark(rec, take(rec, b, row, OF_B), MARK_CHOSEN);
    const CellId common = rec_put(rec, row, COMMON, d);
    rec_step(rec, MARK, "{0} divides both {1} and {2}, so it is a common divisor.", d, a->cell,
             b->cell);
    return common;
}

static void lone_step(Recorder *rec, RowRef row, size_t slot, Divisors *list, CellId other)
{
    rec_step(rec, LIST, "{0} divides {1} but not {2}, so it is in one list only.",
             take(rec, list, row, slot), list->cell, other);
}

static CellId pair(Recorder *rec, Phrase title, CellId a, CellId b)
{
    CellId g = gcd_with_zero(rec, title, a, b, ZERO);
    if (g != NO_CELL)
        return g;
    Divisors of_a = divisors_of(rec, a), of_b = divisors_of(rec, b);
    rec_line(rec, rec_panel(rec, PANEL_EQUATIONS, "", title), "a = {0}, b = {1}", a, b);
    rec_step(rec, START,
             "List the divisors of {0} and of {1} from 1 upwards, with equal ones side by side.", a,
             b);
    const PanelRef table = rec_table(rec, columns, "");
    while (of_a.next < of_a.count || of_b.next < of_b.count) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        if (next_divisor(&of_a) == next_divisor(&of_b))
            g = common_step(rec, row, &of_a, &of_b);
        else if (next_divisor(&of_a) < next_divisor(&of_b))
            lone_step(rec, row, OF_A, &of_a, b);
        else
            lone_step(rec, row, OF_B, &of_b, a);
    }
    rec_iteration(rec);
    rec_mark(rec, g, MARK_ANSWER);
    rec_note(rec, rec_home(rec, g), "← gcd");
    rec_focus(rec, rec_home(rec, g));
    rec_step(rec, RETURN,
             "Both lists are complete. The largest number in both is {0}, and every other common "
             "divisor divides it.",
             g);
    trials_bound(rec, title, a, b);
    return g;
}

static void run(Recorder *rec, const Input *input)
{
    trials_expect(rec, input);
    gcd_run(rec, input, pair, RETURN);
}

const Method gcd_divisors = {
    .command = &gcd_command,
    .name = "divisors",
    .words = "listing divisor|factor; list divisor|factor",
    .title = "Gcd by listing divisors",
    .summary = "both lists of divisors, the common ones marked, the largest chosen",
    .about = "This is the definition at work: list the positive divisors of each number, mark "
             "those in both lists, and take the greatest. Divisors come in pairs $d$ and $n/d$, so "
             "finding them takes $sqrt(n)$ trials, far more than Euclid's algorithm needs.",
    .example = "24 36",
    .instead = "Try -m equations.",
    .hand_bits = 6,
    .pseudocode =
        {
            [START] = "$a, b ← abs(A), abs(B)$",
            [ZERO] = "if one is 0, return other",
            [LOOP] = "for each divisor of $a$ or $b$",
            [LIST] = "  write it in its list",
            [MARK] = "  if in both, mark it",
            [RETURN] = "return the largest marked",
        },
    .counters = {TRIALS_COUNTER},
    .run = run,
};
