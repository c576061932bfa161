#include "layout/maths.h"

#include <stdlib.h>
#include <string.h>

#include "layout/symbols.h"

typedef struct {
    Line *line;
    Glyph like;
    bool tight;             /* in a script, operators have no spaces */
    bool inner;             /* it is within a fraction, a root, a script or brackets that grow */
    const MathNode *beyond; /* stands for what follows the whole formula, or is NULL */
} Pen;

/* The nearest items on each side that are not small spaces; either may be NULL. */
typedef struct {
    const MathNode *before, *after;
} Neighbours;

static void set_node(Pen pen, const MathNode *node, Neighbours near);
static void set_items(Pen pen, const MathNode *first, const MathNode *end);

static void put(Pen pen, const char *text)
{
    line_add_bytes(pen.line, text, strlen(text), pen.like);
}

static uint32_t last_code(Pen pen)
{
    return line_width(pen.line) ? pen.line->glyphs.items[line_width(pen.line) - 1].code : ' ';
}

static void put_space(Pen pen)
{
    put(pen, last_code(pen) == ' ' ? "" : " ");
}

static void set_row(Pen pen, const MathNode *node)
{
    set_node(pen, node, (Neighbours){0});
}

static void set_bracketed(Pen pen, const MathNode *node, bool bracketed)
{
    pen.inner = true;
    put(pen, bracketed ? "(" : "");
    set_row(pen, node);
    put(pen, bracketed ? ")" : "");
}

static bool is_alphanumeric(uint32_t code)
{
    return code <= '~' && (is_letter((char)code) || is_digit((char)code));
}

/* Whether what follows it, or what it follows, cannot be taken for a factor of the same term. */
static bool is_apart(const MathNode *node, bool before)
{
    if (!node || node->kind == MATH_MODULUS || node->kind == MATH_TAG)
        return !node || !before;
    if (node->kind == MATH_WORDS)
        return (before ? node->text[strlen(node->text) - 1] : *node->text) == ' ';
    if (node->sort == SORT_SUM)
        return node->kind == MATH_SIGN && strstr("+ − ± ∓", node->text);
    if (node->sort == SORT_PREFIX || node->sort == SORT_OPENING)
        return before;
    if (node->sort == SORT_CLOSING)
        return !before && !is_one_of(*node->text, "!?") &&
               (*node->text != '|' || !node->next || node->next->sort > SORT_PRODUCT);
    if (math_is_sign(node, "."))
        return !before && !node->next;
    return node->sort >= SORT_RELATION && !math_is_sign(node, ":");
}

/* One pair of brackets with all else inside, as (a + b) but not (a)(b). */
static bool is_enclosed(const MathNode *row)
{
    const MathNode *sole = math_sole(row);
    if (sole->kind == MATH_FENCED)
        return *sole->first->text && *math_child(sole, 2)->text;
    int depth = 0;
    for (const MathNode *item = sole->kind == MATH_ROW ? sole->first : NULL; item;
         item = item->next) {
        if (item->kind == MATH_SIGN && *item->text != '|' && *item->text != '!')
            depth += (item->sort == SORT_OPENING) - (item->sort == SORT_CLOSING);
        if (depth <= 0)
            return !item->next && item != sole->first && item->kind == MATH_SIGN;
    }
    return false;
}

static bool is_atom(const MathNode *row)
{
    const MathNode *sole = math_sole(row);
    return sole->kind == MATH_LETTER || sole->kind == MATH_NUMBER || sole->kind == MATH_NAME ||
           sole->kind == MATH_SIGN ||
           (sole->kind == MATH_WORDS && !strpbrk(sole->text, " +-/*,")) ||
           (sole->kind == MATH_ACCENT && !sole->accent->open);
}

/* Whether it is a product that is written with no signs, or with dots. */
static bool is_product(const MathNode *row)
{
    int depth = 0;
    for (const MathNode *item = row->first; item; item = item->next) {
        const bool bar = *(item->kind == MATH_SCRIPTS ? item->first : item)->text == '|';
        const bool bracket = !bar && !math_is_sign(item, "!");
        depth += bracket ? (item->sort == SORT_OPENING) - (item->sort == SORT_CLOSING) : 0;
        if (depth <= 0 &&
            (item->kind == MATH_FRACTION || item->kind == MATH_TABLE ||
             item->kind == MATH_MODULUS || math_is_sign(item, "/") ||
             (item->kind == MATH_WORDS && !is_atom(item)) ||
             (item->kind == MATH_ACCENT && item->accent->open) || item->stacked ||
             (item->sort == SORT_FUNCTION && !(item->next && item->next->sort == SORT_OPENING)) ||
             (item->sort == SORT_PREFIX && item != row->first) || item->sort == SORT_LARGE ||
             item->sort == SORT_SUM || item->sort == SORT_RELATION ||
             item->sort == SORT_PUNCTUATION))
            return false;
    }
    return true;
}

static bool is_whole_number(const MathNode *node)
{
    return node && node->kind == MATH_NUMBER && !node->text[strspn(node->text, "0123456789")];
}

/* 1\frac12 is one and a half. */
static bool is_mixed_number(const MathNode *whole)
{
    const MathNode *part = whole->next;
    while (part && part->kind == MATH_SPACE && part->size < GAP_QUAD)
        part = part->next;
    if (!is_whole_number(whole) || !part || part->kind != MATH_FRACTION)
        return false;
    const MathNode *top = math_sole(part->first), *bottom = math_sole(part->first->next);
    return is_whole_number(top) && is_whole_number(bottom) &&
           strtod(top->text, NULL) < strtod(bottom->text, NULL);
}

static void set_fraction(Pen pen, const MathNode *node, Neighbours near)
{
    const bool bracketed = !is_apart(near.before, true) || !is_apart(near.after, false);
    const MathNode *top = node->first, *bottom = top->next, *below = math_sole(bottom);
    put(pen, bracketed ? "(" : "");
    set_bracketed(pen, top,
                  !is_product(top) || !top->first ||
                      (top->first->sort == SORT_PREFIX && !bracketed && near.before &&
                       near.before->sort < SORT_RELATION));
    put(pen, "/");
    set_bracketed(pen, bottom,
                  !is_atom(bottom) && !is_enclosed(bottom) && below->kind != MATH_ROOT &&
                      !(below->kind == MATH_SCRIPTS && !below->stacked && is_atom(below->first)));
    put(pen, bracketed ? ")" : "");
}

/* Raised or lowered, if Unicode has every character in that form. */
static bool put_moved(Pen pen, const Line *script, bool raise)
{
    uint32_t (*move)(uint32_t) = raise ? symbol_raised : symbol_lowered;
    Text written = {0};
    line_write(script, &written);
    bool movable = !pen.line->ascii;
    for (const char *at = text_string(&written); *at;) {
        const uint32_t code = utf8_next(&at);
        movable &= move(code) || (code == ',' && !raise);
    }
    for (const char *at = text_string(&written); movable && *at;) {
        const uint32_t code = utf8_next(&at);
        line_add_code(pen.line, code == ',' ? code : move(code), pen.like);
    }
    text_clear(&written);
    return movable;
}

/* `last`: nothing follows that could be read as more of it. */
static void set_script(Pen pen, const MathNode *row, bool raise, bool last)
{
    const MathNode *item = row->first;
    for (; raise && math_is_sign(item, "′"); item = item->next)
        put(pen, "′");
    if (!item)
        return;
    if (raise && !item->next && last && (math_is_sign(item, "*") || math_is_sign(item, "∗")) &&
        !pen.line->ascii) {
        put(pen, "*");
        return;
    }
    if (raise && !item->next && math_is_sign(item, "∘") && !pen.line->ascii) {
        put(pen, "°");
        return;
    }
    Line script = {.ascii = pen.line->ascii};
    set_items((Pen){&script, pen.like, true, true}, item, NULL);
    if (!put_moved(pen, &script, raise)) {
        const bool bare = !item->next && is_atom(item) &&
                          (last || (item->kind == MATH_SIGN && item->sort != SORT_OPERAND));
        put(pen, raise ? "^" : "_");
        put(pen, bare ? "" : "(");
        line_add_line(pen.line, &script);
        put(pen, bare ? "" : ")");
    }
    line_clear(&script);
}

static void set_label(Pen pen, const MathNode *row)
{
    if (math_is_empty(row))
        return;
    put(pen, "[");
    set_row(pen, row);
    put(pen, "]");
}

static void set_scripts(Pen pen, const MathNode *node, Neighbours near)
{
    const MathNode *base = node->first, *lower = base->next, *upper = lower->next;
    if (node->stacked) {
        set_node(pen, base, near);
        set_label(pen, upper);
        set_label(pen, lower);
        return;
    }
    set_bracketed(pen, base,
                  base->kind == MATH_FRACTION || base->kind == MATH_ROOT ||
                      (base->kind == MATH_SCRIPTS && !math_is_empty(math_child(base, 2))));
    const bool last =
        !near.after || near.after->sort >= SORT_SUM || maths_are_spaced(node, near.after);
    const bool opens = near.after && near.after->sort == SORT_OPENING;
    set_script(pen, lower, false, last || !math_is_empty(upper));
    set_script(pen, upper, true, last && !opens);
}

static void set_root(Pen pen, const MathNode *node, Neighbours near)
{
    const MathNode *body = node->first, *index = body->next;
    const char *degree = math_sole(index)->kind == MATH_NUMBER ? math_sole(index)->text : "";
    const char *sign = math_is_empty(index) || !strcmp(degree, "2") ? "√"
                       : !strcmp(degree, "3")                       ? "∛"
                       : !strcmp(degree, "4")                       ? "∜"
                                                                    : NULL;
    if (!sign || (pen.line->ascii && !math_is_empty(index))) {
        const bool bracketed = !is_apart(near.after, false) || !is_apart(near.before, true);
        put(pen, bracketed ? "(" : "");
        set_bracketed(pen, body, !is_atom(body));
        put(pen, "^(1/");
        set_bracketed(pen, index, !is_atom(index));
        put(pen, bracketed ? "))" : ")");
        return;
    }
    if (pen.line->ascii && near.before && last_code(pen) != ' ' &&
        (near.before->sort == SORT_OPERAND || near.before->sort == SORT_CLOSING))
        put(pen, "*");
    put(pen, pen.line->ascii ? "sqrt" : sign);
    set_bracketed(pen, body,
                  pen.line->ascii ||
                      (!is_enclosed(body) && (!is_atom(body) || !is_apart(near.after, false))));
}

/* A mark on each of several letters would not tell the bar of ab from those of a and b. */
static void set_accent(Pen pen, const MathNode *node)
{
    const Accent *accent = node->accent;
    const MathNode *sole = math_sole(node->first);
    const bool repeats = sole->kind == MATH_NUMBER && !*accent->sign;
    if (accent->open) {
        put(pen, pen.line->ascii ? "[|" : accent->open);
        set_row(pen, node->first);
        put(pen, pen.line->ascii ? "|]" : accent->close);
    } else if (accent->mark && !pen.line->ascii && repeats) {
        for (const char *digit = sole->text; *digit; digit++) {
            line_add_code(pen.line, (uint32_t)*digit, pen.like);
            line_add_code(pen.line, accent->mark, pen.like);
        }
    } else if (accent->mark && !pen.line->ascii &&
               (sole->kind == MATH_LETTER || sole->kind == MATH_SIGN ||
                (sole->kind == MATH_NUMBER && !sole->text[1]))) {
        set_row(pen, sole);
        line_add_code(pen.line, accent->mark, pen.like);
    } else {
        if (is_alphanumeric(last_code(pen)))
            put_space(pen);
        put(pen, accent->name);
        set_bracketed(pen, node->first, true);
    }
}

/* Lines that are only stacked are no matrix. */
static void set_table(Pen pen, const MathNode *table, bool fenced)
{
    const bool nested = table->style == TABLE_MATRIX && (fenced || math_columns(table) > 1);
    put(pen, nested ? "[[" : "");
    for (const MathNode *row = table->first; row; row = row->next) {
        if (row != table->first && row->first)
            put(pen, nested ? "], [" : "; ");
        for (const MathNode *cell = row->first; cell; cell = cell->next) {
            if (cell != row->first && table->style != TABLE_ALIGNED && last_code(pen) != ',')
                put(pen, ",");
            if (cell != row->first)
                put_space(pen);
            set_row(pen, cell);
        }
    }
    put(pen, nested ? "]]" : "");
}

static void set_fenced(Pen pen, const MathNode *node)
{
    const MathNode *open = node->first, *body = open->next, *inside = math_sole(body);
    const bool matrix =
        inside->kind == MATH_TABLE && inside->style == TABLE_MATRIX && is_one_of(*open->text, "([");
    const bool cases = inside->kind == MATH_TABLE && (!*open->text || !*body->next->text);
    put(pen, matrix ? "" : cases ? "{" : open->text);
    if (matrix)
        set_table(pen, inside, true);
    else
        set_bracketed(pen, body, false);
    put(pen, matrix ? "" : cases ? "}" : body->next->text);
}

static void set_sign(Pen pen, const MathNode *node, Neighbours near)
{
    const char *text = node->text, *cursor = text;
    if (node->negated && math_is_sign(node, "≡")) {
        put(pen, "≢");
        return;
    }
    put(pen, node->negated ? "not " : "");
    const uint32_t code = utf8_next(&cursor);
    const Symbol *symbol = symbol_find(code);
    const char *spelt = !pen.line->ascii || code <= '~' ? text
                        : symbol                        ? symbol->ascii
                                                        : node->name;
    /* alpha beta, and not alphabeta */
    const bool word = pen.line->ascii && is_letter(*spelt) && is_letter(spelt[strlen(spelt) - 1]);
    if (word && is_alphanumeric(last_code(pen)))
        put_space(pen);
    put(pen, spelt);
    if (word && near.after && near.after->sort == SORT_OPERAND)
        put_space(pen);
}

static void set_characters(Pen pen, const MathNode *node)
{
    if (node->font == FONT_BOLD && pen.like.style == STYLE_PLAIN)
        pen.like.style = STYLE_HEADING;
    const bool has_font =
        node->kind == MATH_LETTER && node->font >= FONT_BLACKBOARD && !pen.line->ascii;
    for (const char *at = node->text + (*node->text == ' ' && last_code(pen) == ' '); *at;)
        line_add_code(pen.line, math_in_font(utf8_next(&at), has_font ? node->font : FONT_USUAL),
                      pen.like);
}

static void set_node(Pen pen, const MathNode *node, Neighbours near)
{
    switch (node->kind) {
    case MATH_ROW:
        set_items(pen, node->first, NULL);
        break;
    case MATH_LETTER:
    case MATH_NUMBER:
    case MATH_NAME:
    case MATH_WORDS:
        set_characters(pen, node);
        break;
    case MATH_SIGN:
        set_sign(pen, node, near);
        break;
    case MATH_SPACE:
        put_space(pen);
        put(pen, node->size >= GAP_QUAD && !pen.tight ? "  " : "");
        break;
    case MATH_FRACTION:
        set_fraction(pen, node, near);
        break;
    case MATH_BINOMIAL:
        if (is_alphanumeric(last_code(pen)))
            put_space(pen);
        put(pen, "C(");
        set_row(pen, node->first);
        put(pen, ", ");
        set_row(pen, node->first->next);
        put(pen, ")");
        break;
    case MATH_ROOT:
        set_root(pen, node, near);
        break;
    case MATH_SCRIPTS:
        set_scripts(pen, node, near);
        break;
    case MATH_FENCED:
        set_fenced(pen, node);
        break;
    case MATH_ACCENT:
        set_accent(pen, node);
        break;
    case MATH_MODULUS:
    case MATH_TAG:
        put_space(pen);
        put(pen, node->kind == MATH_TAG ? "  (" : "(mod ");
        set_row(pen, node->first);
        put(pen, ")");
        break;
    case MATH_TABLE:
        set_table(pen, node, false);
        break;
    }
}

static bool is_wordy(const MathNode *node)
{
    return node->sort == SORT_FUNCTION || node->sort == SORT_LARGE;
}

bool maths_are_spaced(const MathNode *left, const MathNode *right)
{
    if (left->sort == SORT_RELATION && right->sort == SORT_RELATION)
        return left->name && right->name; /* := and <= are one sign */
    if (math_is_sign(right, "(") && right->next && right->next->kind == MATH_NAME &&
        !strcmp(right->next->text, "mod"))
        return left->sort != SORT_OPENING; /* (mod 7), typed by hand */
    if (left->sort == SORT_OPENING || right->sort == SORT_CLOSING ||
        right->sort == SORT_PUNCTUATION)
        return left->sort == SORT_PUNCTUATION && right->sort != SORT_CLOSING;
    if (left->sort == SORT_SUM || left->sort == SORT_RELATION || left->sort == SORT_PUNCTUATION ||
        right->sort == SORT_SUM || right->sort == SORT_RELATION)
        return true;
    if (is_wordy(left))
        return left->sort == SORT_LARGE || !strcmp(left->text, "mod") ||
               (right->sort != SORT_OPENING && right->kind != MATH_FENCED &&
                right->kind != MATH_FRACTION && right->sort != SORT_PRODUCT);
    return is_wordy(right) && (left->sort == SORT_OPERAND || left->sort == SORT_CLOSING);
}

static const MathNode *after_small_spaces(const MathNode *item)
{
    while (item && (math_is_empty(item) || (item->kind == MATH_SPACE && item->size < GAP_QUAD)))
        item = item->next;
    return item;
}

/* By itself it is 1 1/2, and in a calculation (1 + 1/2). Returns its fraction. */
static const MathNode *set_mixed_number(Pen pen, const MathNode *whole, const MathNode *before)
{
    const MathNode *part = after_small_spaces(whole->next), *after = after_small_spaces(part->next);
    const bool alone =
        !pen.inner && (!before || before->sort == SORT_RELATION) &&
        (!after || after->sort == SORT_RELATION || (after->sort >= SORT_PUNCTUATION));
    put(pen, alone ? "" : "(");
    put(pen, whole->text);
    put(pen, alone ? " " : " + ");
    set_fraction(pen, part, (Neighbours){0});
    put(pen, alone ? "" : ")");
    return part;
}

/* The comma of 1,000,000, which the author typed with no space and TeX sets with a thin one. */
static bool groups_digits(const MathNode *before, const MathNode *comma)
{
    enum { GROUP = 3 };
    return is_whole_number(before) && math_is_sign(comma, ",") && is_whole_number(comma->next) &&
           strlen(comma->next->text) == GROUP && *comma->next->text == '0';
}

static void set_items(Pen pen, const MathNode *first, const MathNode *end)
{
    const MathNode *before = NULL, *beyond = pen.beyond;
    pen.beyond = NULL;
    bool grouping = false;
    for (const MathNode *item = first; item != end; item = item->next) {
        if (before && item->sort != SORT_SPACE && !math_is_empty(item) && !grouping &&
            maths_are_spaced(before, item) &&
            (!pen.tight || before->kind == MATH_NAME || item->kind == MATH_NAME ||
             pen.line->ascii || is_wordy(before)))
            put_space(pen);
        grouping = groups_digits(before, item);
        if (is_mixed_number(item))
            item = set_mixed_number(pen, item, before);
        else
            set_node(pen, item,
                     (Neighbours){before, item->next ? after_small_spaces(item->next) : beyond});
        before = after_small_spaces(item) == item ? item : before;
    }
}

void maths_typeset(Line *line, const MathNode *node, Glyph like, bool runs_on)
{
    static const MathNode letter = {.kind = MATH_LETTER, .text = "x"};
    like.glued = true;
    set_row((Pen){line, like, .beyond = runs_on && node->kind == MATH_ROW ? &letter : NULL}, node);
}

void maths_typeset_items(Line *line, const MathNode *first, const MathNode *end, Glyph like)
{
    like.glued = true;
    set_items((Pen){line, like}, first, end);
}
