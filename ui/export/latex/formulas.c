#include "export/latex/formulas.h"

#include <string.h>

#include "layout/maths.h"

/* Estimates, in ems. */
#define LETTER_WIDTH 0.62
#define SIGN_WIDTH 0.8
#define SPACED_SIGN_WIDTH 1.35
#define SCRIPT_SCALE 0.72
#define ROW_HEIGHT 1.75
#define WIDEST_BOX 500.0 /* TeX's lengths end not far beyond */

typedef struct {
    double width, height;
} Size;

static Size write_node(Text *out, const MathNode *node);

static Size beside(Size a, Size b)
{
    return (Size){a.width + b.width, MAX(a.height, b.height)};
}

static Size above(Size a, Size b)
{
    return (Size){MAX(a.width, b.width), a.height + b.height};
}

static Size write_between(Text *out, const char *open, const MathNode *node, const char *close)
{
    text_add(out, open);
    const Size size = write_node(out, node);
    text_add(out, close);
    return size;
}

static Size write_words(Text *out, const MathNode *node)
{
    Pieces pieces = {0};
    Pen pen = pen_for_prose(&pieces, NULL);
    pen.face = node->font == FONT_BOLD         ? FACE_STRONG
               : node->font == FONT_ITALIC     ? FACE_EMPHASIS
               : node->font == FONT_TYPEWRITER ? FACE_CODE
                                               : 0;
    pen_string(&pen, node->text);
    const Stretch whole = pieces_whole(&pieces);
    text_add(out, *node->text == ' ' ? "\\text{\\ " : "\\text{");
    pieces_write(out, &pieces, whole);
    text_add(out, pieces.list.count && pieces.joint ? "\\ }" : "}");
    pieces_clear(&pieces);
    return (Size){whole.width + DIGIT_WIDTH, LINE_HEIGHT};
}

static Size write_characters(Text *out, const MathNode *node)
{
    static const char *const fonts[] = {[FONT_USUAL] = "",
                                        [FONT_UPRIGHT] = "\\mathrm{",
                                        [FONT_ITALIC] = "\\mathit{",
                                        [FONT_BOLD] = "\\mathbf{",
                                        [FONT_SANS] = "\\mathsf{",
                                        [FONT_TYPEWRITER] = "\\mathtt{",
                                        [FONT_BLACKBOARD] = "\\mathbb{",
                                        [FONT_SCRIPT] = "\\mathcal{",
                                        [FONT_FRAKTUR] = "\\mathfrak{"};
    /* Two of the fonts have only capitals. */
    const bool capital = *node->text >= 'A' && *node->text <= 'Z';
    const MathFont font = capital                         ? node->font
                          : node->font == FONT_BLACKBOARD ? FONT_BOLD
                          : node->font == FONT_SCRIPT     ? FONT_USUAL
                                                          : node->font;
    text_add(out, fonts[font]);
    for (const char *c = node->text; *c; c++)
        text_add_format(out, *c == ',' ? "{%c}" : "%c", *c);
    text_add(out, font ? "}" : "");
    return (Size){(double)strlen(node->text) *
                      (node->kind == MATH_NUMBER ? DIGIT_WIDTH : LETTER_WIDTH),
                  LINE_HEIGHT};
}

static Size write_name(Text *out, const MathNode *node)
{
    if (strcmp(node->text, "mod") == 0 && node->sort == SORT_SUM) {
        text_add(out, "\\bmod ");
        return (Size){2 * SPACED_SIGN_WIDTH, LINE_HEIGHT};
    }
    size_t letters = 0;
    while (is_letter(node->text[letters]))
        letters++;
    if (node->text[letters]) {
        text_add(out, "\\mathop{");
        const Size size = write_words(out, node);
        text_add(out, node->limits ? "}" : "}\\nolimits ");
        return size;
    }
    text_add_format(out, "\\%s{%s}",
                    node->sort == SORT_OPERAND ? "mathrm"
                    : node->limits             ? "operatorname*"
                                               : "operatorname",
                    node->text);
    return (Size){(double)letters * LETTER_WIDTH, LINE_HEIGHT};
}

/* After \\, a [ or a * would be taken as its option. */
static Size write_sign(Text *out, const MathNode *node)
{
    static const char *const plain[][2] = {{"−", "-"},      {"[", "\\lbrack "}, {"]", "\\rbrack "},
                                           {"*", "\\ast "}, {"%", "\\%"},       {"", "."}};
    const char *tex = node->text;
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        tex = strcmp(node->text, plain[i][0]) == 0 ? plain[i][1] : tex;
    text_add(out, node->negated ? "\\not" : "");
    if (node->name)
        text_add_format(out, "\\%s ", node->name);
    else /* := and <= are one relation */
        text_add_format(out, *tex != '\\' && tex[1] ? "\\mathrel{{%.1s}{%s}}" : "%.1s%s", tex,
                        tex + 1);
    const bool narrow = node->sort >= SORT_OPENING;
    return (Size){node->sort == SORT_SUM || node->sort == SORT_RELATION || node->sort == SORT_LARGE
                      ? SPACED_SIGN_WIDTH
                  : narrow ? DIGIT_WIDTH
                           : SIGN_WIDTH,
                  LINE_HEIGHT};
}

static Size write_scripts(Text *out, const MathNode *node)
{
    const MathNode *base = node->first, *lower = base->next, *upper = lower->next;
    const bool labels = node->stacked &&
                        !(base->kind == MATH_ACCENT && base->accent->open && base->accent->is_wide);
    Size size = {0}, under = {0}, over = {0};
    if (labels) {
        under = write_between(out, "\\underset{", lower, "}{");
        over = write_between(out, "\\overset{", upper, "}{");
        size = write_between(out, "", base, "}}");
    } else {
        const bool braced = base->kind == MATH_ROW || base->kind == MATH_SCRIPTS ||
                            base->kind == MATH_MODULUS ||
                            (base->kind == MATH_NAME && strcmp(base->text, "mod") == 0);
        size = write_between(out, braced ? "{" : "", base, braced ? "}" : "");
        under = math_is_empty(lower) ? under : write_between(out, "_{", lower, "}");
        over = math_is_empty(upper) ? over : write_between(out, "^{", upper, "}");
    }
    const double width = SCRIPT_SCALE * MAX(under.width, over.width);
    if (node->stacked)
        return (Size){MAX(size.width, width),
                      size.height + SCRIPT_SCALE * (under.height + over.height)};
    return (Size){size.width + width,
                  MAX(size.height, SCRIPT_SCALE * MAX(under.height, over.height))};
}

static void write_columns(Text *out, const MathNode *table, size_t columns)
{
    text_add(out, table->style == TABLE_ARRAY ? "\\begin{array}{" : "\\begin{array}{@{}");
    bool ruled = false;
    for (size_t c = 0; c < columns; c++) {
        const char letter = math_column(table, c, &ruled);
        text_add_format(out, "%s%c", ruled ? "|" : "", letter);
    }
    math_column(table, columns, &ruled);
    text_add(out, ruled                         ? "|@{}l}\n"
                  : table->style == TABLE_ARRAY ? "@{\\hspace{\\arraycolsep}}l@{}}\n"
                                                : "@{}l@{}}\n");
}

/* Its rows from `first` up to `end`. Tags have a column after the last. */
static Size write_rows(Text *out, const MathNode *table, const MathNode *first, const MathNode *end)
{
    const size_t columns = MAX(math_columns(table), 1);
    const bool lines = table->style == TABLE_ALIGNED, paired = lines && !strchr(table->text, 'c');
    if (paired)
        text_add(out, "\\begin{aligned}\n");
    else if (table->style == TABLE_SMALL)
        text_add(out, "\\substack{");
    else
        write_columns(out, table, columns);
    Size size = {0};
    for (const MathNode *row = first; row != end; row = row->next) {
        Size own = {0};
        text_add(out, row->ruled && table->style != TABLE_SMALL ? "\\hline " : "");
        size_t c = 0;
        for (const MathNode *cell = row->first; cell; cell = cell->next, c++) {
            for (; cell->kind == MATH_TAG && c < columns; c++)
                text_add(out, "&");
            text_add(out, !c ? "" : table->style == TABLE_SMALL ? "\\;" : "&");
            own = beside(own,
                         write_between(out, lines && !paired ? "\\displaystyle " : "", cell, ""));
            own.width += lines ? 0 : 1;
        }
        own.height += ROW_HEIGHT - LINE_HEIGHT;
        size = above(size, own);
        text_add(out, row->next == end ? "\n" : lines && !paired ? "\\\\[.3em]\n" : "\\\\\n");
    }
    text_add(out, paired ? "\\end{aligned}" : table->style == TABLE_SMALL ? "}" : "\\end{array}");
    return size;
}

static Size write_pair(Text *out, const char *command, const MathNode *node)
{
    const Size top = write_between(out, command, node->first, "}{");
    const Size size = above(top, write_between(out, "", node->first->next, "}"));
    return (Size){size.width + DIGIT_WIDTH, size.height * SCRIPT_SCALE};
}

static Size write_node(Text *out, const MathNode *node)
{
    static const char *const gaps[] = {
        [GAP_THIN] = "\\,", [GAP_WORD] = "\\ ", [GAP_QUAD] = "\\quad ", [GAP_WIDE] = "\\qquad "};
    Size size = {0};
    switch (node->kind) {
    case MATH_ROW:
        text_add(out, node->first ? "" : "{}");
        for (const MathNode *item = node->first; item; item = item->next)
            size = beside(size, write_node(out, item));
        return size;
    case MATH_LETTER:
    case MATH_NUMBER:
        return write_characters(out, node);
    case MATH_NAME:
        return write_name(out, node);
    case MATH_WORDS:
        return write_words(out, node);
    case MATH_SIGN:
        return write_sign(out, node);
    case MATH_SPACE:
        text_add(out, gaps[node->size]);
        return (Size){node->size == GAP_WIDE   ? 2
                      : node->size == GAP_QUAD ? 1
                                               : DIGIT_WIDTH / 2,
                      LINE_HEIGHT};
    case MATH_FRACTION:
    case MATH_BINOMIAL:
        return write_pair(out, node->kind == MATH_FRACTION ? "\\frac{" : "\\binom{", node);
    case MATH_ROOT:
        text_add(out, "\\sqrt");
        if (!math_is_empty(node->first->next))
            write_between(out, "[{", node->first->next, "}]");
        return beside((Size){1, 0}, write_between(out, "{", node->first, "}"));
    case MATH_SCRIPTS:
        return write_scripts(out, node);
    case MATH_FENCED:
        write_between(out, "\\left", node->first, "");
        size = write_node(out, node->first->next);
        return beside(size,
                      beside((Size){1, 0}, write_between(out, "\\right", math_child(node, 2), "")));
    case MATH_ACCENT:
        text_add_format(out, node->accent->place == ACCENT_STRIKE ? "\\nt%s{" : "\\%s{",
                        node->accent->name);
        return write_between(out, "", node->first, "}");
    case MATH_MODULUS:
        return beside((Size){3 * SPACED_SIGN_WIDTH, 0},
                      write_between(out, "\\pmod{", node->first, "}"));
    case MATH_TAG:
        return beside((Size){3, 0}, write_between(out, "\\qquad(", node->first, ")"));
    case MATH_TABLE:
        return write_rows(out, node, node->first, NULL);
    }
    return size;
}

/* What TeX cannot measure is set as the screen has it. */
static void pen_as_text(const Pen *pen, const MathNode *node)
{
    Line line = {0};
    Text text = {0};
    maths_typeset_items(&line, node, node->next, (Glyph){0});
    line_write(&line, &text);
    pen_string(pen, text_string(&text));
    line_clear(&line);
    text_clear(&text);
}

void pen_formula(const Pen *pen, const MathNode *root)
{
    Text tex = {0}, scaled = {0};
    for (const MathNode *item = root->first; item; item = item->next) {
        text_truncate(&tex, 0);
        const Size size = write_node(&tex, item);
        const double scale =
            MIN(1.25 * pen->widest / MAX(size.width, 1), pen->tallest / MAX(size.height, 1));
        if (MAX(size.width, size.height) > WIDEST_BOX) {
            pen_as_text(pen, item);
        } else if (item->kind == MATH_WORDS && size.width > pen->widest / 2) {
            pen_string(pen, item->text);
        } else if (scale < SCRIPT_SCALE) {
            text_truncate(&scaled, 0);
            text_add_format(&scaled, "\\ntscaled{%.3f}{%s}", scale, tex.bytes);
            pen_add(pen,
                    (Piece){.mathematics = true,
                            .width = size.width * scale,
                            .height = size.height * scale},
                    scaled.bytes);
        } else {
            const bool sign = item != root->first && item->next &&
                              (item->sort == SORT_SUM || item->sort == SORT_RELATION);
            pen_add(pen,
                    (Piece){.mathematics = true,
                            .sign = sign,
                            .joint = sign ? JOINT_SIGN : JOINT_NONE,
                            .width = size.width,
                            .height = size.height},
                    tex.bytes);
        }
    }
    text_clear(&tex);
    text_clear(&scaled);
}

bool formula_has_table(const MathNode *root)
{
    bool has = root->kind == MATH_TABLE && root->style != TABLE_SMALL;
    for (const MathNode *child = root->first; child && !has; child = child->next)
        has = formula_has_table(child);
    return has;
}

void formula_display(Text *out, const MathNode *root, double tallest)
{
    const MathNode *table = math_sole(root);
    const bool by_rows = table->kind == MATH_TABLE && table->first;
    Text tex = {0};
    for (const MathNode *first = by_rows ? table->first : root, *end = NULL; first; first = end) {
        end = by_rows ? first : NULL;
        for (size_t rows = 0; end && (rows == 0 || (double)rows * ROW_HEIGHT < tallest); rows++)
            end = end->next;
        text_truncate(&tex, 0);
        const Size size = by_rows ? write_rows(&tex, table, first, end) : write_node(&tex, root);
        if (MAX(size.width, size.height) <= WIDEST_BOX) {
            text_add_format(out,
                            "{\\centering\\leavevmode\\ntfit{\\linewidth}{.8\\textheight}{$"
                            "\\displaystyle%%\n%s$}\\par}\n",
                            tex.bytes);
            continue;
        }
        Pieces pieces = {0};
        const Pen pen = pen_for_prose(&pieces, NULL);
        for (const MathNode *row = first; row != end; row = row->next) {
            pen_as_text(&pen, row);
            pen_string(&pen, "; ");
        }
        pieces_write(out, &pieces, pieces_whole(&pieces));
        text_add(out, "\\par\n");
        pieces_clear(&pieces);
    }
    text_clear(&tex);
}
