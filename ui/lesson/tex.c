#include "lesson/tex.h"

#include <stdlib.h>
#include <string.h>

#include "layout/symbols.h"

enum { DEEPEST_GROUP = 12 };

typedef struct {
    Spans *spans;
    const char *next;
    int depth, scripts;
    bool after_operand; /* so that a minus here is a subtraction */
    bool in_matrix, in_lines, failed;
} Reader;

static const char *const functions[] = {"gcd", "lcm", "log", "ln",  "lg",  "exp", "min", "max",
                                        "det", "deg", "ord", "sgn", "lim", "sin", "cos", "tan"};
static const char *const gaps[] = {",", ";", ":", " ", "quad", "qquad"};
static const char *const ignored[] = {"!",     "left", "right", "big",  "Big",          "bigl",
                                      "bigr",  "Bigl", "Bigr",  "bigg", "displaystyle", "textstyle",
                                      "limits"};
static const char *const fonts[] = {"mathbf", "mathit", "mathcal", "mathsf", "boldsymbol"};
static const char *const words[] = {"text", "textrm", "textit", "textbf", "mbox"};
static const char *const fractions[] = {"frac", "dfrac", "tfrac"};

/* Other names for what symbols.c has, and commands for plain characters. */
static const char *const synonyms[][2] = {
    {"leq", "≤"},        {"geq", "≥"},
    {"leqslant", "≤"},   {"geqslant", "≥"},
    {"neq", "≠"},        {"lt", "<"},
    {"gt", ">"},         {"to", "→"},
    {"gets", "←"},       {"dots", "…"},
    {"dotsc", "…"},      {"dotsb", "⋯"},
    {"implies", "⇒"},    {"Longrightarrow", "⇒"},
    {"iff", "⇔"},        {"Longleftrightarrow", "⇔"},
    {"phi", "φ"},        {"epsilon", "ε"},
    {"ast", "*"},        {"colon", ":"},
    {"vert", "|"},       {"lvert", "|"},
    {"rvert", "|"},      {"prime", "′"},
    {"varnothing", "∅"}, {"{", "{"},
    {"}", "}"},          {"lbrace", "{"},
    {"rbrace", "}"},     {"%", "%"},
    {"#", "#"},          {"Z", "ℤ"},
    {"N", "ℕ"},          {"Q", "ℚ"},
    {"R", "ℝ"},
};

static const char spaced_signs[] = "=<>≤≥≠≈≡≢∣∤∈∉⊂⊆←→↔⇒⇔↦∼×÷∪∩";
static const char term_signs[] = "+−±";
static const char opening_signs[] = "([{⌊⌈⟨,;:";

static void read_atom(Reader *reader, bool single);
static bool follows_function(const Reader *reader);

static void add(Reader *reader, SpanKind kind, const char *text, size_t length)
{
    VECTOR_PUSH(
        *reader->spans,
        (Span){.kind = kind, .mathematics = kind != SPAN_PROSE, .text = text, .length = length});
}

static void add_edge(Reader *reader, SpanKind kind, Group group)
{
    VECTOR_PUSH(*reader->spans, (Span){.kind = kind, .mathematics = true, .group = group});
    reader->after_operand = kind == SPAN_CLOSE;
}

static const Span *last_span(const Reader *reader)
{
    return reader->spans->count ? &reader->spans->items[reader->spans->count - 1] : NULL;
}

static void add_space(Reader *reader)
{
    const Span *last = last_span(reader);
    if (!reader->scripts && last && !(last->length && last->text[last->length - 1] == ' ') &&
        (last->kind < SPAN_OPEN || last->kind == SPAN_CLOSE))
        add(reader, SPAN_SPACE, " ", 1);
}

static bool is_among(const char *sign, size_t length, const char *signs)
{
    for (const char *next = signs; *next; utf8_next(&next))
        if (strncmp(next, sign, length) == 0)
            return true;
    return false;
}

static void add_sign(Reader *reader, const char *sign, size_t length)
{
    const bool term = is_among(sign, length, term_signs),
               spaced = is_among(sign, length, spaced_signs) || (term && reader->after_operand);
    if (spaced)
        add_space(reader);
    add(reader, SPAN_SYMBOL, sign, length);
    if (spaced || is_one_of(*sign, ",;:"))
        add_space(reader);
    reader->after_operand =
        !spaced && !term && !is_among(sign, length, opening_signs) && !is_among(sign, length, "·/");
}

static void add_known(Reader *reader, const char *sign)
{
    add_sign(reader, sign, strlen(sign));
}

static bool take(Reader *reader, const char *text)
{
    reader->next += strspn(reader->next, " \n\t");
    const bool there = starts_with(reader->next, text);
    reader->next += there ? strlen(text) : 0;
    return there;
}

static void read_until(Reader *reader, const char *end)
{
    while (!reader->failed && !take(reader, end))
        read_atom(reader, false);
}

static void read_group(Reader *reader, Group group)
{
    const bool script = group == GROUP_SUPERSCRIPT || group == GROUP_SUBSCRIPT;
    const bool in_matrix = reader->in_matrix, in_lines = reader->in_lines;
    reader->scripts += script;
    reader->in_matrix = reader->in_lines = false;
    add_edge(reader, SPAN_OPEN, group);
    read_atom(reader, true);
    if (group == GROUP_FRACTION) {
        add_edge(reader, SPAN_NEXT, group);
        read_atom(reader, true);
    }
    add_edge(reader, SPAN_CLOSE, group);
    reader->scripts -= script;
    reader->in_matrix = in_matrix;
    reader->in_lines = in_lines;
}

/* An argument in braces that holds only plain characters. */
static void read_plain(Reader *reader, SpanKind kind)
{
    reader->failed |= !take(reader, "{");
    const size_t length = strcspn(reader->next, "{}\\$");
    reader->failed |=
        reader->next[length] != '}' ||
        (kind == SPAN_NAME &&
         strspn(reader->next, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") < length);
    if (reader->failed)
        return;
    add(reader, kind, reader->next, length);
    reader->next += length + 1;
    reader->after_operand = true;
}

static void read_matrix(Reader *reader, const char *end)
{
    reader->failed |= reader->in_matrix;
    reader->in_matrix = true;
    add_edge(reader, SPAN_OPEN, GROUP_MATRIX);
    const size_t first = reader->spans->count;
    read_until(reader, end);
    if (reader->spans->count > first && last_span(reader)->kind == SPAN_BREAK)
        reader->spans->count--;
    /* Every row must be as long as the first, and no longer than TeX's own limit. */
    size_t columns = 0, entries = 1;
    for (size_t i = first; !reader->failed && i <= reader->spans->count; i++) {
        const Span *span =
            i < reader->spans->count ? &reader->spans->items[i] : &(Span){.kind = SPAN_BREAK};
        entries += span->kind == SPAN_NEXT && span->group == GROUP_MATRIX;
        if (span->kind == SPAN_BREAK) {
            reader->failed |= (columns && entries != columns) || entries > DEEPEST_GROUP;
            columns = entries;
            entries = 1;
        }
    }
    add_edge(reader, SPAN_CLOSE, GROUP_MATRIX);
    reader->in_matrix = false;
}

static void read_environment(Reader *reader)
{
    const bool outermost = reader->depth == 1;
    if (take(reader, "{pmatrix}")) {
        read_matrix(reader, "\\end{pmatrix}");
    } else if (take(reader, "{bmatrix}")) {
        read_matrix(reader, "\\end{bmatrix}");
    } else if (outermost && take(reader, "{aligned}")) {
        reader->in_lines = true;
        read_until(reader, "\\end{aligned}");
        reader->in_lines = false;
    } else {
        reader->failed = true;
    }
}

static void read_modulus(Reader *reader, bool bracketed)
{
    add_space(reader);
    if (bracketed)
        add_known(reader, "(");
    add(reader, SPAN_NAME, "mod", strlen("mod"));
    add(reader, SPAN_SPACE, " ", 1);
    reader->after_operand = false;
    if (bracketed) {
        read_atom(reader, true);
        add_known(reader, ")");
    }
}

static void read_blackboard(Reader *reader)
{
    static const char *const sets[][2] = {
        {"Z", "ℤ"}, {"N", "ℕ"}, {"Q", "ℚ"}, {"R", "ℝ"}, {"C", "ℂ"}};
    const bool braced = take(reader, "{");
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        if (take(reader, sets[i][0])) {
            add_known(reader, sets[i][1]);
            reader->failed |= braced && !take(reader, "}");
            return;
        }
    }
    reader->failed = true;
}

static void read_negation(Reader *reader)
{
    const char *sign = take(reader, "\\equiv")                      ? "≢"
                       : take(reader, "\\mid") || take(reader, "|") ? "∤"
                       : take(reader, "=")                          ? "≠"
                       : take(reader, "\\in")                       ? "∉"
                                                                    : NULL;
    reader->failed |= !sign;
    if (sign)
        add_known(reader, sign);
}

static void read_binomial(Reader *reader)
{
    add(reader, SPAN_LETTER, "C", 1);
    add_known(reader, "(");
    read_atom(reader, true);
    add_known(reader, ",");
    read_atom(reader, true);
    add_known(reader, ")");
}

typedef struct {
    const char *text;
    size_t length;
} Name;

static bool is(Name name, const char *text)
{
    return strncmp(name.text, text, name.length) == 0 && !text[name.length];
}

#define IS_ANY(name, list) is_any(name, list, COUNT_OF(list))
static bool is_any(Name name, const char *const *list, size_t count)
{
    while (count > 0 && !is(name, list[count - 1]))
        count--;
    return count > 0;
}

static const char *sign_named(Name name)
{
    for (size_t i = 0; i < COUNT_OF(synonyms); i++)
        if (is(name, synonyms[i][0]))
            return synonyms[i][1];
    return symbol_from_tex(name.text, name.length);
}

static void read_command(Reader *reader)
{
    Name name = {.text = reader->next};
    while (is_letter(name.text[name.length]))
        name.length++;
    name.length += name.length == 0 && *name.text && (unsigned char)*name.text < 0x80;
    reader->next += name.length;
    if (name.length && sign_named(name)) {
        add_known(reader, sign_named(name));
    } else if (IS_ANY(name, functions)) {
        if (reader->after_operand || follows_function(reader))
            add_space(reader);
        add(reader, SPAN_NAME, name.text, name.length);
    } else if (IS_ANY(name, gaps)) {
        if (name.length > 1)
            add(reader, SPAN_PROSE, "   ", 3);
        else
            add_space(reader);
    } else if (IS_ANY(name, fractions) || is(name, "sqrt")) {
        reader->failed |= take(reader, "[");
        read_group(reader, is(name, "sqrt") ? GROUP_ROOT : GROUP_FRACTION);
    } else if (IS_ANY(name, words) || is(name, "operatorname") || is(name, "mathrm")) {
        read_plain(reader, IS_ANY(name, words) ? SPAN_PROSE : SPAN_NAME);
    } else if (is(name, "pmod") || is(name, "bmod") || is(name, "mod")) {
        read_modulus(reader, is(name, "pmod"));
    } else if (is(name, "\\") && (reader->in_matrix || reader->in_lines)) {
        add_edge(reader, SPAN_BREAK, reader->in_matrix ? GROUP_MATRIX : GROUP_NONE);
    } else if (is(name, "mathbb")) {
        read_blackboard(reader);
    } else if (is(name, "not")) {
        read_negation(reader);
    } else if (is(name, "binom")) {
        read_binomial(reader);
    } else if (is(name, "begin")) {
        read_environment(reader);
    } else {
        reader->failed |= !IS_ANY(name, ignored) && !IS_ANY(name, fonts);
    }
}

/* Whether the last thing read is a function's name, perhaps with a script: log₂ n needs its space.
 */
static bool follows_function(const Reader *reader)
{
    size_t at = reader->spans->count;
    for (int depth = 0; at > 0 && (depth > 0 || reader->spans->items[at - 1].kind == SPAN_CLOSE);
         at--)
        depth += (reader->spans->items[at - 1].kind == SPAN_CLOSE) -
                 (reader->spans->items[at - 1].kind == SPAN_OPEN);
    return at > 0 && reader->spans->items[at - 1].kind == SPAN_NAME;
}

static void read_character(Reader *reader, bool single)
{
    const char *start = reader->next;
    const uint32_t code = utf8_next(&reader->next);
    if (is_letter(*start) || is_digit(*start)) {
        while (!single && is_digit(*start) &&
               (is_digit(*reader->next) || (*reader->next == '.' && is_digit(reader->next[1]))))
            reader->next++;
        if (follows_function(reader))
            add_space(reader);
        add(reader, is_digit(*start) ? SPAN_DIGITS : SPAN_LETTER, start,
            (size_t)(reader->next - start));
        reader->after_operand = true;
    } else if (code == '-' || code == U'–' || code == '\'' || code == U'’') {
        add_known(reader, code == '-' || code == U'–' ? "−" : "′");
    } else if (code == '~' || code == NO_BREAK_SPACE) {
        add_space(reader);
    } else if (is_one_of(*start, "+*/=<>()[]|,;:.!?") ||
               (symbol_find(code) && symbol_find(code)->tex)) {
        add_sign(reader, start, (size_t)(reader->next - start));
    } else {
        reader->failed = true;
    }
}

/* With `single`, as an argument: x^23 raises only the 2. */
static void read_atom(Reader *reader, bool single)
{
    take(reader, "");
    reader->failed |= !*reader->next || reader->depth >= DEEPEST_GROUP;
    if (reader->failed)
        return;
    reader->depth++;
    if (take(reader, "{,}")) {
        add(reader, SPAN_DIGITS, ",", 1);
    } else if (take(reader, "{")) {
        read_until(reader, "}");
    } else if (take(reader, "\\")) {
        read_command(reader);
    } else if (take(reader, "^") || take(reader, "_")) {
        const Group group = reader->next[-1] == '^' ? GROUP_SUPERSCRIPT : GROUP_SUBSCRIPT;
        reader->failed |= single || (last_span(reader) && last_span(reader)->kind == SPAN_CLOSE &&
                                     last_span(reader)->group == group);
        read_group(reader, group);
    } else if ((reader->in_matrix || reader->in_lines) && take(reader, "&")) {
        if (reader->in_matrix)
            add_edge(reader, SPAN_NEXT, GROUP_MATRIX);
    } else {
        read_character(reader, single);
    }
    reader->depth--;
}

bool tex_read(Spans *spans, const char *source)
{
    Spans read = {0};
    Reader reader = {.spans = &read, .next = source};
    while (!reader.failed && (take(&reader, ""), *reader.next))
        read_atom(&reader, false);
    while (read.count && read.items[read.count - 1].kind == SPAN_SPACE)
        read.count--;
    for (size_t i = 0; i < read.count && !reader.failed; i++)
        VECTOR_PUSH(*spans, read.items[i]);
    free(read.items);
    return !reader.failed;
}
