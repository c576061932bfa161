#include "marking/lines/working.h"

#include <stdlib.h>
#include <string.h>

#include "marking/lines/moduli.h"
#include "marking/lines/remarks.h"

/* Each line may take a little arithmetic, and all of them together a little more, so that time
 * grows with the number of lines and no line is a hang. */
enum { EFFORT_OF_A_LINE = 2000, SHARED_EFFORT = 2 * LIMIT_EFFORT, LONGEST_JOINED = 8 };

void working_raise(Working *working, LineMark mark)
{
    marks_raise(working->marks, working->line, working->quiet ? LINE_GIVEN : mark);

    working->marks->claims += !working->quiet && (mark == LINE_RIGHT || mark == LINE_FOLLOWS);
}

void working_unread(Working *working, const char *why)
{
    Text note = {0};
    text_add(&note, working->quiet ? "" : why);
    working_raise(working, LINE_UNREAD);
    if (note.length)
        working->marks->lines.items[working->line - 1].note = NULL;
    marks_note_line(working->marks, working->line, &note);
}

Finding *working_mistake(Working *working, bool follows, Text *why)
{
    Finding *finding = working->quiet
                           ? NULL
                           : marks_find(working->marks, follows ? FINDING_FOLLOWS : FINDING_MISTAKE,
                                        working->line);
    working->marks->claims += !working->quiet;
    if (finding)
        finding->why = marks_keep(working->marks, why);
    text_clear(why);
    return finding;
}

static bool mentions(const char *text, const char *word)
{
    return strstr(text, word + 1) && (strchr(text, *word) || strchr(text, *word - 'a' + 'A'));
}

static bool ends_supposition(const char *text)
{
    return mentions(text, "contradict") || mentions(text, "absurd") || mentions(text, "impossible");
}

/* "in base 5" */
static Base base_named(const char *text)
{
    const char *word = strstr(text, "ase ");
    const Base base = word && word > text && to_lower(word[-1]) == 'b'
                          ? strtoull(word + strlen("ase "), NULL, DECIMAL)
                          : 0;
    return base >= 2 && base <= LARGEST_LETTER_BASE && base != DECIMAL ? base : 0;
}

/* What any line says about all the others: moduli, symbols, bases. */
static void survey(Working *working)
{
    Context *context = &working->context;
    for (size_t i = 0; i < working->marks->lines.count; i++) {
        const char *text = working->marks->lines.items[i].text;
        if (working->moduli.count < MOST_MODULI)
            moduli_gather(&working->moduli, NULL, text);
        working->refutes |= ends_supposition(text);
        context->symbols |=
            mentions(text, "legendre") || mentions(text, "jacobi") || mentions(text, "reciprocity");
        const Base base = mentions(text, "binary")  ? 2
                          : mentions(text, "octal") ? 8
                          : mentions(text, "hex")   ? 16
                                                    : base_named(text);
        if (base && !context->bases[1] && base != context->bases[0])
            context->bases[context->bases[0] != 0] = base;
    }
}

static const char *after_markup(const char *text)
{
    text += strspn(text, " \t&$>");
    while (text[0] == '\\' && is_one_of(text[1], "\\[("))
        text += 2 + strspn(text + 2, " \t&$>");
    return text;
}

static bool continues(const char *text)
{
    text = after_markup(text);
    return (*text == '=' && text[1] != '>') || starts_with(text, "≡") ||
           starts_with(text, "\\equiv");
}

/* A modulus at the end covers its chain, also over several lines. Returns the chain's last line. */
static size_t look_ahead(Working *working, size_t line)
{
    const Marks *marks = working->marks;
    Numbers ignored = {0};
    mpz_set_ui(working->modulus_ahead, 0);
    for (bool found = false; line < marks->lines.count && continues(marks->lines.items[line].text);
         line++)
        found =
            found || moduli_gather(&ignored, working->modulus_ahead, marks->lines.items[line].text);
    numbers_clear(&ignored);
    return line;
}

static size_t length_of_content(const char *text)
{
    size_t length = strlen(text);
    while (length > 0 && is_one_of(text[length - 1], " \t\\&$"))
        length--;
    return length;
}

/* A line that ends in +, or one before a line that starts so, is only half of something. */
static bool runs_on(const char *text, const char *next)
{
    const size_t length = length_of_content(text);
    const bool open = length > 1 && text[length - 1] == '+' && text[length - 2] != '+';
    next = after_markup(next);
    return length > 0 && ((open && (is_digit(*next) || is_one_of(*next, "(-"))) ||
                          (*next == '+' && strchr(text, '=') && !strchr(next, '=')));
}

/* A formula between single dollars that an editor has wrapped in the middle of a side. */
static bool is_wrapped(const char *text, const char *next)
{
    bool open = false;
    for (const char *at = text; (at = strchr(at, '$')); at++)
        open = !open;
    return open && strchr(text, '\\') && !strstr(text, "\\\\") && *next && !continues(next) &&
           !strstr(next, "\\end");
}

/* The relation that ends a line and belongs to the next, or "". */
static const char *trailing_relation(const char *text)
{
    static const char *const relations[] = {"=", "≡", "\\equiv"};
    const size_t length = length_of_content(text);
    for (size_t i = 0; i < COUNT_OF(relations); i++) {
        const size_t size = strlen(relations[i]);
        if (length > size && strncmp(text + length - size, relations[i], size) == 0 &&
            !is_one_of(text[length - size - 1], "=<>"))
            return relations[i];
    }
    return "";
}

/* Of the ways to take a line's signs, the one in which least is false. Earlier habits break ties.
 */
static bool read_best(Working *working, Statement *best, const char *text)
{
    const unsigned possible = habits_possible(text);
    const unsigned usual =
        (working->habits | HABIT_EXCLAIMS |
         (working->moduli.count || working->context.modulus ? 0 : HABIT_BARE_MODULUS) |
         (strchr(text, '/') ? 0 : HABIT_POINT_TIMES)) &
        possible;
    size_t fewest = SIZE_MAX;
    unsigned chosen = usual, tried = 0;
    do {
        Statement statement = {0};
        const bool read =
            statement_read(&statement, text, usual ^ tried, &working->effort, &(Problem){0});
        const size_t failures = !read      ? SIZE_MAX
                                : possible ? working_count_failures(working, &statement)
                                           : 0;
        if (failures < fewest) {
            statement_clear(best);
            *best = statement;
            fewest = failures;
            chosen = usual ^ tried;
        } else {
            statement_clear(&statement);
        }
        tried = (tried - possible) & possible;
    } while (tried && fewest > 0);
    if (fewest == 0)
        working->habits |= chosen & (HABIT_POINT_TIMES | HABIT_SPACED_PRODUCTS);
    return fewest != SIZE_MAX;
}

/* After the answer, it is another exercise. Before, it is a part of this one, with an answer of its
 * own. */
static void begin_task(Working *working)
{
    Answer *answer = &working->answer;
    answer->digressing = true;
    if (answer->answering && (answer->mark <= FINAL_MISSING || !answer->sure))
        return;
    if (answer->answering && !answer->closed)
        VECTOR_PUSH(
            working->marks->notes,
            "There seems to be a second exercise. Its lines are marked, but not its answer.");
    answer->closed = true;
    working->context.modulus = NULL;
    if (answer->answering)
        threads_clear(&working->threads);
}

static void mark_line(Working *working, const char *text)
{
    Statement statement = {0};
    if (read_best(working, &statement, text)) {
        if (!working->quiet && statement_sets_task(&statement))
            begin_task(working);
        const Heard heard = working->quiet ? (Heard){0} : answer_hear_words(working, &statement);
        const size_t count = statement.passage.items.count;
        for (size_t i = 0; i < statement.claims.count; i++) {
            statement.claims.items[i].hearsay |= working->quoting;
            if (statement.claims.items[i].first_item != heard.claim_item || !heard.took_claim)
                working_judge_claim(working, &statement, &statement.claims.items[i]);
        }
        if (!working->quiet && !heard.answer)
            remarks_judge(working, &statement);
        if (statement.claims.count == 0)
            working_open_chain(working, &statement);
        if (count)
            working->quoting = statement.claims.count == 0 &&
                               statement.passage.items.items[count - 1].kind != ITEM_MATHEMATICS &&
                               statement_is_hearsay(&statement, count);
        working->marks->understood |= !working->quiet && (statement.claims.count || heard.lost ||
                                                          (statement.unreadable && !statement.row));
        if ((statement.unreadable || heard.lost) && !heard.answer)
            working_unread(working, heard.lost      ? "it is not in the form of this answer"
                                    : statement.row ? "a row of numbers, in no table that is known"
                                                    : "");
    } else if (strpbrk(text, "=<>|") || strstr(text, "≡") || strstr(text, "equiv")) {
        working_unread(working, "");
    }
    if (statement.claims.count == 0 &&
        working->marks->lines.items[working->line - 1].mark == LINE_UNREAD)
        expression_clear(&working->chain.last);
    statement_clear(&statement);
}

/* A display that opens or closes on a line of its own.  */
static bool display_state(const char *text, bool open)
{
    for (const char *at = text; *at; at++) {
        if (starts_with(at, "$$")) {
            open = !open;
            at++;
        } else if (starts_with(at, "\\[") || starts_with(at, "\\]")) {
            open = at > text && at[-1] == '\\' ? open : at[1] == '[';
        }
    }
    return open;
}

static void mark_lines(Working *working, size_t question_lines)
{
    const Marks *marks = working->marks;
    Text text = {0};
    uint64_t shared = SHARED_EFFORT;
    bool display = false;
    const char *pending = "";
    const size_t opening = marks_opening(marks);
    for (size_t at = 0, chain_end = 0, end = 0; at < marks->lines.count; at = end) {
        end = at + 1;
        if (marks->lines.items[at].taken || at < opening)
            continue;
        text_truncate(&text, 0);
        const char *content = after_markup(marks->lines.items[at].text);
        if (*pending && (is_digit(*content) || is_one_of(*content, "(-[")) &&
            !strchr(content, '=') == !*trailing_relation(content))
            text_add_format(&text, "%s ", pending);

        text_add(&text, display ? "$" : "");
        text_add(&text, marks->lines.items[at].text);
        while (end < MIN(marks->lines.count, at + LONGEST_JOINED) &&
               !marks->lines.items[end].taken &&
               (runs_on(marks->lines.items[end - 1].text, marks->lines.items[end].text) ||
                (!display && is_wrapped(text_string(&text), marks->lines.items[end].text)))) {
            while (is_one_of(text.bytes[text.length - 1], " \t\\&"))
                text_truncate(&text, text.length - 1);
            text_add_format(&text, " %s", marks->lines.items[end++].text);
        }
        pending = *content ? trailing_relation(marks->lines.items[end - 1].text) : pending;
        if (at < question_lines && *after_markup(marks->lines.items[at].text))
            marks_raise(working->marks, at + 1, LINE_GIVEN);
        if (at >= chain_end)
            chain_end = look_ahead(working, end);
        const uint64_t allowed = MIN(EFFORT_OF_A_LINE + shared, (uint64_t)LIMIT_EFFORT);
        working->effort.spent = LIMIT_EFFORT - allowed;
        working->line = at + 1;
        working->quiet = at < question_lines;
        working->supposing |= working->refutes && (mentions(text_string(&text), "assum") ||
                                                   mentions(text_string(&text), "suppos"));
        mark_line(working, text_string(&text));
        working->supposing &= !ends_supposition(text_string(&text));
        const uint64_t spent = working->effort.spent - (LIMIT_EFFORT - allowed);
        shared -= MIN(shared, spent - MIN(spent, (uint64_t)EFFORT_OF_A_LINE));
        for (size_t i = at; i < end; i++)
            display = display_state(marks->lines.items[i].text, display);
    }
    text_clear(&text);
}

/* Findings on lines take the places of their lines. Those of a table keep the order of its working.
 */
static void sort_findings(Marks *marks, size_t from)
{
    Finding *items = marks->findings.items;
    size_t table = SIZE_MAX;
    for (size_t i = 0; i < from; i++)
        table = items[i].line ? MIN(table, items[i].line) : table;
    for (size_t i = from; i < marks->findings.count; i++) {
        const Finding finding = items[i];
        size_t k = i;
        for (; k > 0 && items[k - 1].line > finding.line &&
               (items[k - 1].why || finding.line < table);
             k--)
            items[k] = items[k - 1];
        items[k] = finding;
    }
}

void working_mark(Marks *marks, const Trace *problem, size_t question_lines, const Setter *setter)
{
    Working *working = mem_new(1, sizeof *working);
    *working = (Working){.marks = marks, .problem = problem, .setter = setter};
    working->context =
        (Context){.names = &working->names, .moduli = &working->moduli, .effort = &working->effort};
    mpz_inits(working->chain.modulus, working->chain.own_modulus, working->modulus_ahead, NULL);
    carried_init(&working->carried);
    const size_t earlier = marks->findings.count;
    answer_begin(working);
    survey(working);
    mark_lines(working, question_lines);
    working->quiet = false;
    working->effort.spent = 0;
    threads_finish(working);
    answer_finish(working);
    sort_findings(marks, earlier);

    carried_clear(&working->carried);
    mpz_clears(working->chain.modulus, working->chain.own_modulus, working->modulus_ahead, NULL);
    expression_clear(&working->chain.head);
    expression_clear(&working->chain.last);
    names_clear(&working->names);
    numbers_clear(&working->moduli);
    numbers_clear(&working->openings);
    free(working);
}
