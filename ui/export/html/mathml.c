/* A lesson's formulas as MathML Core. What that has no element for, the style sheet draws. */
#include <string.h>

#include "export/html/page.h"
#include "layout/maths.h"

enum { SHORTEST_PART = 7 }; /* of a formula in a sentence, in items */

static void write_node(Page *page, const MathNode *node);

static void write_token(Page *page, const char *tag, const char *attributes, const MathNode *node)
{
    Text text = {0};
    for (const char *at = node->text; *at;) {
        const uint32_t code = utf8_next(&at);
        text_add_code(&text, code == ' '                ? NO_BREAK_SPACE
                             : node->kind == MATH_WORDS ? code
                                                        : math_in_font(code, node->font));
    }
    text_add(&text, node->negated ? "\u0338" : "");
    html_print(page, "<%s%s>", tag, attributes);
    html_text(page, strcmp(text_string(&text), "≡\u0338") == 0 ? "≢" : text_string(&text));
    html_print(page, "</%s>", tag);
    text_clear(&text);
}

static void write_space(Page *page, const char *ems)
{
    html_print(page, "<mspace width=\"%sem\"></mspace>", ems);
}

static bool is_name(const MathNode *node)
{
    return (node->kind == MATH_SCRIPTS ? node->first : node)->kind == MATH_NAME &&
           node->sort != SORT_OPERAND;
}

static bool is_operator(const MathNode *node)
{
    return node->sort == SORT_SPACE ||
           (!is_name(node) && (node->sort == SORT_SUM || node->sort == SORT_RELATION));
}

static void write_items(Page *page, const MathNode *first, const MathNode *end)
{
    for (const MathNode *item = first; item != end; item = item->next) {
        write_node(page, item);
        const MathNode *next = item->next;
        if (next != end && (is_name(item) || is_name(next)) && !is_operator(item) &&
            !is_operator(next) && maths_are_spaced(item, next))
            write_space(page, item->sort == SORT_SUM || next->sort == SORT_SUM ? "0.28" : "0.17");
    }
}

static void write_element(Page *page, const char *tag, const char *attributes,
                          const MathNode *first, const MathNode *second, const MathNode *third)
{
    html_print(page, "<%s%s>", tag, attributes);
    const MathNode *children[] = {first, second, third};
    for (size_t i = 0; i < COUNT_OF(children); i++)
        if (children[i])
            write_node(page, children[i]);
    html_print(page, "</%s>", tag);
}

static void write_sign(Page *page, const MathNode *node)
{
    static const char *const attributes[] = {
        [SORT_PREFIX] = " lspace=\"0\" rspace=\"0\"",
        [SORT_SUM] = " form=\"infix\" stretchy=\"false\"",
        [SORT_RELATION] = " form=\"infix\" stretchy=\"false\"",
        [SORT_OPENING] = " stretchy=\"false\" lspace=\"0\" rspace=\"0\"",
        [SORT_CLOSING] = " stretchy=\"false\" lspace=\"0\" rspace=\"0\"",
        [SORT_SPACE] = ""};
    const char *own = math_is_sign(node, "/") || math_is_sign(node, "′") ? attributes[SORT_OPENING]
                                                                         : attributes[node->sort];
    const bool small_greek =
        starts_with(node->text, "\xCF") ||
        (starts_with(node->text, "\xCE") && (unsigned char)node->text[1] > 0xB0);
    if (node->name && (!strcmp(node->name, "phi") || !strcmp(node->name, "epsilon")))
        html_add(page, *node->name == 'p' ? "<mi>&#x3D5;</mi>" : "<mi>&#x3F5;</mi>");
    else if (node->sort == SORT_OPERAND && !math_is_sign(node, "′"))
        write_token(page, "mi", small_greek ? "" : " mathvariant=\"normal\"", node);
    else
        write_token(page, "mo", own ? own : "", node);
}

static void write_scripts(Page *page, const MathNode *node)
{
    static const char *const tags[2][4] = {{"mrow", "msub", "msup", "msubsup"},
                                           {"mrow", "munder", "mover", "munderover"}};
    const MathNode *lower = node->first->next, *upper = lower->next;
    lower = math_is_empty(lower) ? NULL : lower;
    upper = math_is_empty(upper) ? NULL : upper;
    const bool stacked =
        node->stacked || (node->limits && (page->in_display || node->sort == SORT_LARGE));
    write_element(page, tags[stacked][(lower != NULL) + 2 * (upper != NULL)], "", node->first,
                  lower, upper);
}

static void write_accent(Page *page, const MathNode *node)
{
    static const char *const classes[] = {[ACCENT_OVER] = " class=\"overline\"",
                                          [ACCENT_UNDER] = " class=\"underline\"",
                                          [ACCENT_FRAME] = " class=\"boxed\"",
                                          [ACCENT_STRIKE] = " class=\"struck-out\""};
    const Accent *accent = node->accent;
    if (!*accent->sign) {
        write_element(page, "mrow", classes[accent->place], node->first, NULL, NULL);
        return;
    }
    const char *tag = accent->place == ACCENT_OVER ? "mover" : "munder";
    html_print(page, "<%s%s>", tag, accent->open ? "" : " accent=\"true\"");
    write_node(page, node->first);
    html_print(page, "<mo stretchy=\"%s\">", accent->is_wide ? "true" : "false");
    html_text(page, accent->sign);
    html_print(page, "</mo></%s>", tag);
}

static void write_table(Page *page, const MathNode *table)
{
    const size_t columns = math_columns(table);
    html_print(page, "<mtable%s>",
               table->style == TABLE_ALIGNED ? " class=\"aligned\" displaystyle=\"true\""
               : table->style == TABLE_SMALL ? " class=\"small\""
                                             : "");
    for (const MathNode *row = table->first; row; row = row->next) {
        html_add(page, row->ruled ? "<mtr class=\"under-rule\">" : "<mtr>");
        const MathNode *cell = row->first;
        for (size_t c = 0; cell || c < columns; c++) {
            bool ruled = false;
            const char letter = math_column(table, c, &ruled);
            const char *side = letter == 'l'                   ? "left"
                               : letter == 'r' || c == columns ? "right"
                                                               : "center";
            html_print(page, "<mtd columnalign=\"%s\"%s>", side,
                       ruled ? " class=\"after-rule\"" : "");
            if (cell && (cell->kind != MATH_TAG || c == columns)) {
                write_node(page, cell);
                cell = cell->next;
            }
            html_add(page, "</mtd>");
        }
        html_add(page, "</mtr>");
    }
    html_add(page, "</mtable>");
}

static void write_fence(Page *page, const MathNode *sign, const char *form)
{
    if (*sign->text)
        write_token(page, "mo", form, sign);
}

static void write_node(Page *page, const MathNode *node)
{
    static const char *const gaps[] = {
        [GAP_THIN] = "0.17", [GAP_WORD] = "0.28", [GAP_QUAD] = "1", [GAP_WIDE] = "2"};
    switch (node->kind) {
    case MATH_ROW:
        html_add(page, "<mrow>");
        write_items(page, node->first, NULL);
        html_add(page, "</mrow>");
        break;
    case MATH_LETTER:
    case MATH_NAME:
        write_token(
            page, "mi",
            node->kind == MATH_NAME || node->font == FONT_UPRIGHT ? " mathvariant=\"normal\"" : "",
            node);
        break;
    case MATH_NUMBER:
        write_token(page, "mn", "", node);
        break;
    case MATH_WORDS:
        write_token(page, "mtext",
                    node->font == FONT_BOLD     ? " class=\"bold\""
                    : node->font == FONT_ITALIC ? " class=\"italic\""
                                                : "",
                    node);
        break;
    case MATH_SIGN:
        write_sign(page, node);
        break;
    case MATH_SPACE:
        write_space(page, gaps[node->size]);
        break;
    case MATH_FRACTION:
        write_element(page, "mfrac", "", node->first, node->first->next, NULL);
        break;
    case MATH_BINOMIAL:
        html_add(page, "<mrow><mo>(</mo>");
        write_element(page, "mfrac", " linethickness=\"0\"", node->first, node->first->next, NULL);
        html_add(page, "<mo>)</mo></mrow>");
        break;
    case MATH_ROOT:
        write_element(page, math_is_empty(node->first->next) ? "msqrt" : "mroot", "", node->first,
                      math_is_empty(node->first->next) ? NULL : node->first->next, NULL);
        break;
    case MATH_SCRIPTS:
        write_scripts(page, node);
        break;
    case MATH_FENCED:
        html_add(page, "<mrow>");
        write_fence(page, node->first, " form=\"prefix\" stretchy=\"true\"");
        write_node(page, node->first->next);
        write_fence(page, math_child(node, 2), " form=\"postfix\" stretchy=\"true\"");
        html_add(page, "</mrow>");
        break;
    case MATH_ACCENT:
        write_accent(page, node);
        break;
    case MATH_MODULUS:
    case MATH_TAG:
        html_add(page, "<mrow>");
        write_space(page, node->kind == MATH_TAG ? "2" : "0.5");
        html_add(page, "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">(</mo>");
        html_add(page,
                 node->kind == MATH_TAG ? "" : "<mi>mod</mi><mspace width=\"0.33em\"></mspace>");
        write_node(page, node->first);
        html_add(page, "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">)</mo></mrow>");
        break;
    case MATH_TABLE:
        write_table(page, node);
        break;
    }
}

/* A browser does not break a formula, so a long one in a sentence is several, parted at relations.
 */
void html_formula(Page *page, const MathNode *root, bool displayed)
{
    page->in_display = displayed;
    for (const MathNode *first = root->first, *end = first; first; first = end) {
        size_t count = 0;
        while (end && (displayed || count < SHORTEST_PART || end->sort != SORT_RELATION ||
                       !end->next || !end->next->next)) {
            end = end->next;
            count++;
        }
        html_add(page, displayed              ? "<math display=\"block\">"
                       : first == root->first ? "<math>"
                                              : "<wbr><math>");
        write_items(page, first, end);
        html_add(page, "</math>");
    }
    page->in_display = false;
}
