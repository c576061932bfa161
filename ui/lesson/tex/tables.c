/* Environments, and the rows and cells that they hold. */
#include <stdlib.h>
#include <string.h>

#include "lesson/tex/reader.h"

enum { MOST_COLUMNS = 40, MOST_ROWS = 500, MOST_LABELS = 2000 };

typedef struct {
    const char *names;
    MathTable style;
    const char *columns; /* NULL: as the cells suggest. "": an argument gives them */
    const char *open, *close;
} Environment;

static const Environment environments[] = {
    {" align aligned split flalign alignat alignedat ", TABLE_ALIGNED, "rl"},
    {" equation displaymath math gather gathered multline ", TABLE_ALIGNED, NULL},
    {" eqnarray ", TABLE_ALIGNED, "rcl"},
    {" array darray ", TABLE_ARRAY, ""},
    {" subarray ", TABLE_SMALL, ""},
    {" cases dcases ", TABLE_CASES, "l", "{", ""},
    {" rcases ", TABLE_CASES, "l", "", "}"},
    {" matrix smallmatrix ", TABLE_MATRIX, "c"},
    {" pmatrix psmallmatrix ", TABLE_MATRIX, "c", "(", ")"},
    {" bmatrix bsmallmatrix ", TABLE_MATRIX, "c", "[", "]"},
    {" Bmatrix ", TABLE_MATRIX, "c", "{", "}"},
    {" vmatrix ", TABLE_MATRIX, "c", "|", "|"},
    {" Vmatrix ", TABLE_MATRIX, "c", "‖", "‖"},
};

static const Environment *find(Slice name)
{
    name.length -= name.length && name.text[name.length - 1] == '*';
    for (size_t i = 0; i < COUNT_OF(environments); i++)
        if (slice_among(name, environments[i].names))
            return &environments[i];
    return NULL;
}

bool tex_is_display(Slice environment)
{
    return find(environment);
}

/* Rows are counted as LaTeX counts them, but only one that is referred to shows its number. */
static void settle_label(TexReader *reader)
{
    TexState *state = reader->state;
    const bool counts = reader->numbered && reader->numbered == reader->depth;
    if (reader->numbered && !counts)
        return;
    state->equations += !reader->tag && (reader->label.length || (counts && !reader->unnumbered));
    reader->unnumbered = false;
    if (!reader->label.length || state->labels.count == MOST_LABELS)
        return;
    if (!reader->tag) {
        Text number = {0};
        text_add_count(&number, state->equations);
        MathNode *words =
            tex_leaf(reader, MATH_WORDS, SORT_OPERAND, (Slice){number.bytes, number.length});
        reader->tag = tex_parent(reader, MATH_TAG, tex_parent(reader, MATH_ROW, words, NULL, NULL),
                                 NULL, NULL);
        text_clear(&number);
    }
    words_add_bytes(&state->labels, reader->label.text, reader->label.length);
    words_add(&state->numbers, math_sole(reader->tag->first)->text);
    reader->label.length = 0;
}

/* In "a &= b \\ &- c", the second cell goes on from the first. */
static void continue_from_left(MathNode *cell)
{
    MathNode *item = cell->first;
    while (item && item->sort == SORT_SPACE)
        item = item->next;
    if (item && item->sort == SORT_PREFIX && strstr("+ −", item->text))
        item->sort = SORT_SUM;
}

static MathNode *read_row(TexReader *reader, bool takes_tag, bool pairs)
{
    bool ruled = false;
    for (; tex_take_command(reader, " hline hdashline toprule midrule bottomrule cline ");
         ruled = true)
        if (starts_with(reader->next - strlen("cline"), "cline"))
            tex_take_group(reader);
    Siblings cells = {0};
    size_t count = 0;
    do {
        siblings_add(&cells, tex_list(reader, ""));
        if (pairs && count % 2)
            continue_from_left(cells.last);
        if (++count > MOST_COLUMNS)
            tex_fail_plainly(reader, "it has more than 40 columns");
    } while (tex_take(reader, "&"));
    const bool blank = cells.first == cells.last && math_is_empty(cells.first);
    if (takes_tag && (!blank || reader->label.length))
        settle_label(reader);
    if (takes_tag && reader->tag && (!reader->numbered || reader->numbered == reader->depth)) {
        siblings_add(&cells, reader->tag);
        reader->tag = NULL;
    }
    const bool empty = blank && cells.first == cells.last;
    MathNode *row = tex_parent(reader, MATH_ROW, empty ? NULL : cells.first, NULL, NULL);
    row->ruled = ruled;
    return row;
}

/* \\[2pt] leaves room, but \\[a] starts a row with a class. */
static bool take_row_end(TexReader *reader)
{
    if (!tex_take_command(reader, " \\ cr newline "))
        return false;
    const char *option = reader->next;
    const size_t number = *option == '[' ? strspn(option + 1, "-.0123456789 ") : 0;
    if (number && is_letter(option[number + 1]) && is_letter(option[number + 2]) &&
        option[number + 3] == ']')
        tex_take_option(reader);
    return true;
}

MathNode *tex_rows(TexReader *reader, MathTable style, const char *columns)
{
    Siblings rows = {0};
    size_t count = 0;
    do {
        if (++count > MOST_ROWS)
            tex_fail_plainly(reader, "it has more than 500 rows");
        MathNode *row = read_row(reader, style == TABLE_ALIGNED,
                                 style == TABLE_ALIGNED && (!columns || !strcmp(columns, "rl")));
        if (row->first || row->ruled)
            siblings_add(&rows, row);
    } while (take_row_end(reader));
    reader->state->rows += count - 1;
    MathNode *table = tex_parent(reader, MATH_TABLE, rows.first, NULL, NULL);
    table->style = style;
    table->text = columns ? columns : math_columns(table) > 1 ? "rl" : "c";
    return table;
}

static void add_columns(Text *out, TexReader *reader, Slice spec)
{
    for (const char *at = spec.text, *end = at + spec.length; at < end; at++) {
        const char *argument = at[1] == '{' ? group_end(at + 1) : NULL;
        const char *repeated =
            *at == '*' && argument && *argument == '{' ? group_end(argument) : NULL;
        if (repeated) {
            for (unsigned long n = MIN(strtoul(at + 2, NULL, DECIMAL), MOST_COLUMNS); n > 0; n--)
                for (const char *c = argument; c < repeated; c++)
                    text_add_bytes(out, c, is_one_of(*c, "lcr|"));
        } else if (is_one_of(*at, "lcr|:pmb")) {
            text_add_char(out, *at == ':' ? '|' : is_one_of(*at, "pmb") ? 'l' : *at);
        } else if (*at != ' ' && !(*at == '@' && argument &&
                                   at + 2 + strspn(at + 2, "\\,;:! ") + 1 == argument)) {
            tex_fail(reader, "its columns {", spec, "} are not understood");
        }
        at = repeated ? repeated - 1 : argument ? argument - 1 : at;
    }
}

static const char *read_columns(TexReader *reader)
{
    Text columns = {0};
    tex_take_option(reader);
    tex_take(reader, "");
    if (*reader->next == '{')
        add_columns(&columns, reader, tex_take_group(reader));
    const char *kept =
        arena_copy_string(reader->state->arena, text_string(&columns), columns.length);
    text_clear(&columns);
    return kept;
}

MathNode *tex_environment(TexReader *reader)
{
    const Slice name = tex_take_group(reader);
    const Environment *environment = find(name);
    if (!environment) {
        tex_fail(reader, "\\begin{", name, "} is not known");
        return tex_parent(reader, MATH_ROW, NULL, NULL, NULL);
    }
    if (slice_among(name, " alignat alignat* alignedat "))
        tex_take_group(reader);
    else if (environment->style != TABLE_ARRAY && *reader->next == '[' &&
             is_one_of(reader->next[1], "tbclr") && reader->next[2] == ']' &&
             (environment->style == TABLE_ALIGNED || name.text[name.length - 1] == '*'))
        tex_take_option(reader);
    const char *columns = environment->columns && !*environment->columns ? read_columns(reader)
                                                                         : environment->columns;
    const int outer = reader->numbered;
    if (slice_among(name, " equation align gather eqnarray flalign alignat "))
        reader->numbered = reader->depth;
    MathNode *table = tex_rows(reader, environment->style, columns);
    reader->numbered = outer;
    const Slice ended = tex_take_command(reader, " end ") ? tex_take_group(reader) : (Slice){""};
    if (find(ended) != environment)
        tex_fail(reader, "\\end{", name, "} is missing");
    const MathNode *line = table->first;
    if (environment->style == TABLE_ALIGNED && line && !line->next && line->first &&
        !line->first->next)
        return line->first;
    if (!environment->open)
        return table;
    return tex_parent(reader, MATH_FENCED, tex_fence(reader, environment->open),
                      tex_parent(reader, MATH_ROW, table, NULL, NULL),
                      tex_fence(reader, environment->close));
}
