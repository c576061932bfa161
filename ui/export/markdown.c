/* GitHub Markdown: tables as tables, and fenced text where the layout is the content. The
 * mathematics of traces is Unicode text, which needs no renderer; a lesson's formulas stay TeX. */
#include <string.h>

#include "document/maths.h"
#include "export/export.h"
#include "layout/caption.h"
#include "layout/prose.h"
#include "layout/sheet.h"

enum { PRIMES_A_LINE = 12 };

typedef struct {
    Output *output;
    Text *out;
    const ExportOptions *options;
    Text margin, bullet; /* the bullet takes the margin's place on an item's first line */
    size_t margins[2 * DEEPEST_NESTING + 1], depth;
    bool gap_due, in_table;
} Writer;

static void begin_line(Writer *w)
{
    text_add(w->out, text_string(w->bullet.length ? &w->bullet : &w->margin));
    text_truncate(&w->bullet, 0);
}

static void end_line(Writer *w)
{
    while (w->out->length && w->out->bytes[w->out->length - 1] == ' ')
        text_truncate(w->out, w->out->length - 1);
    text_add_char(w->out, '\n');
    output_spill(w->output);
}

static void leave_gap(Writer *w)
{
    if (w->gap_due) {
        text_add(w->out, text_string(&w->margin));
        end_line(w);
    }
    w->gap_due = false;
}

static void begin_block(Writer *w)
{
    leave_gap(w);
    begin_line(w);
    w->gap_due = true;
}

/* `leading` text could start a list or a heading. */
static void add_escaped(Text *out, const char *text, bool leading)
{
    text += leading ? strspn(text, " ") : 0;
    const char *marker = leading ? text + strspn(text, "0123456789") : NULL;
    for (const char *c = text; *c; c++) {
        if (*c == '<' || *c == '>' || *c == '&') {
            text_add(out, *c == '<' ? "&lt;" : *c == '>' ? "&gt;" : "&amp;");
            continue;
        }
        if (is_one_of(*c, "\\`*_[]|$~#") ||
            (c == marker && is_one_of(*c, c == text ? "-+=" : ".)") && !is_digit(c[1])))
            text_add_char(out, '\\');
        text_add_char(out, *c);
    }
}

static void add_line(Text *out, const Line *line, bool leading)
{
    Text text = {0};
    line_write(line, &text);
    add_escaped(out, text_string(&text), leading);
    text_clear(&text);
}

static void add_fence(Text *out, const char *text, size_t least)
{
    for (const char *tick = strchr(text, '`'); tick; tick = strchr(tick + strspn(tick, "`"), '`'))
        least = MAX(least, strspn(tick, "`") + 1);
    while (least--)
        text_add_char(out, '`');
}

/* The author's own TeX. Spaces mean nothing in it, and keep a reader that knows no TeX from finding
 * a tag or a link there; a bar would end a table's cell. */
static void add_tex(Writer *w, const char *tex)
{
    tex += strspn(tex, " ");
    for (const char *at = tex; at[strspn(at, " ")]; at++) {
        if (w->in_table && (*at == '|' || starts_with(at, "\\|"))) {
            text_add(w->out, *at == '|' ? "\\vert{}" : "\\Vert{}");
            at += *at != '|';
            continue;
        }
        at += *at == ' ' ? strspn(at, " ") - 1 : 0;
        const bool escapes = *at == '\\' && at[1] && !is_one_of(at[1], "<]");
        text_add_bytes(w->out, at, 1 + escapes);
        at += escapes;
        if ((*at == '<' && at[1] != ' ') || (*at == ']' && is_one_of(at[1], "([")))
            text_add_char(w->out, ' ');
    }
    text_add(w->out, is_one_of(w->out->bytes[w->out->length - 1], " ") ? "{}" : "");
}

static bool keeps_tex(const Writer *w, const Span *span)
{
    return span->kind == SPAN_FORMULA && (!w->options->ascii || is_ascii(span->tree->name));
}

/* A link's address is not Markdown, so what would end it is encoded and nothing is escaped. */
static void add_address(Text *out, const char *address)
{
    for (; *address; address++)
        text_add_format(
            out,
            is_one_of(*address, " <>()\\|`\"$") || (unsigned char)*address > '~' ? "%%%02X" : "%c",
            (unsigned char)*address);
}

static void add_plain(Writer *w, const Span *spans, size_t count, bool code, bool leading)
{
    Line line = {.ascii = w->options->ascii};
    Text text = {0};
    typeset(&line, &(View){.ascii = line.ascii}, spans, count, NOWHERE);
    line_add(&line, ".", STYLE_PLAIN); /* keeps a trailing space from being trimmed */
    line_write(&line, &text);
    text_truncate(&text, text.length - 1);
    /* Code that a table's bar or a stray fence could break out of is written as plain text. */
    if (code && text.length && !strpbrk(text_string(&text), "`|<"))
        text_add_format(w->out, "`%s`", text_string(&text));
    else
        add_escaped(w->out, text_string(&text), leading);
    line_clear(&line);
    text_clear(&text);
}

static bool is_marked_up(const Writer *w, const Span *span)
{
    return keeps_tex(w, span) || (span->kind == SPAN_OPEN && span->group >= GROUP_EMPHASIS);
}

static void add_spans(Writer *w, const Span *spans, size_t count, bool leading)
{
    for (size_t start = 0, end = 0; start < count; start = end, leading = false) {
        const Span *span = &spans[start];
        end = spans_after(spans, start);
        while (!is_marked_up(w, span) && end < count && !is_marked_up(w, &spans[end]))
            end = spans_after(spans, end);
        if (keeps_tex(w, span)) {
            text_add(w->out, start && span[-1].kind == SPAN_FORMULA ? " $" : "$");
            add_tex(w, span->tree->name);
            text_add_char(w->out, '$');
        } else if (!is_marked_up(w, span) || span->group == GROUP_CODE) {
            add_plain(w, span, end - start, is_marked_up(w, span), leading);
        } else if (span->group == GROUP_LINK) {
            text_add(w->out,
                     w->out->length && w->out->bytes[w->out->length - 1] == '!' ? " [" : "[");
            add_spans(w, span + 1, end - start - 2, false);
            text_add(w->out, "](");
            add_address(w->out, span->address);
            text_add_char(w->out, ')');
        } else if (span->group != GROUP_ADDRESS) {
            text_add(w->out, span->group == GROUP_STRONG ? "**" : "*");
            add_spans(w, span + 1, end - start - 2, false);
            text_add(w->out, span->group == GROUP_STRONG ? "**" : "*");
        }
    }
}

static void write_display(Writer *w, const char *tex)
{
    begin_block(w);
    text_add(w->out, "$$\n");
    begin_line(w);
    /* Such a line would start a list or a quote. */
    const char *start = tex + strspn(tex, " 0123456789");
    text_add(w->out, is_one_of(*start, "-+*>#=|`~.)") &&
                             (start == tex + strspn(tex, " ") || is_one_of(*start, ".)"))
                         ? "{}"
                         : "");
    add_tex(w, tex);
    end_line(w);
    begin_line(w);
    text_add(w->out, "$$\n");
}

static void write_image(Writer *w, const Image *image)
{
    begin_block(w);
    text_add(w->out, "![");
    add_plain(w, &(Span){.text = image->words, .length = strlen(image->words)}, 1, false, false);
    text_add(w->out, strchr(image->path, ':') ? "](./" : "](");
    add_address(w->out, image->path);
    text_add(w->out, ")\n");
}

/* Empties the list. */
static void write_fenced(Writer *w, Lines *lines)
{
    Text text = {0}, fence = {0};
    for (size_t i = 0; i < lines->count; i++) {
        line_write(&lines->items[i], &text);
        text_add_char(&text, '\n');
    }
    add_fence(&fence, text_string(&text), 3);
    begin_block(w);
    text_add_format(w->out, "%stext\n", text_string(&fence));
    for (const char *line = text_string(&text); *line; line += strcspn(line, "\n") + 1) {
        begin_line(w);
        text_add_bytes(w->out, line, strcspn(line, "\n"));
        end_line(w);
    }
    begin_line(w);
    text_add_format(w->out, "%s\n", text_string(&fence));
    text_clear(&text);
    text_clear(&fence);
    lines_clear(lines);
}

/* A paragraph to each line, between two `mark`s. Empties the list. */
static void write_paragraphs(Writer *w, Lines *lines, const char *mark)
{
    for (size_t i = 0; i < lines->count; i++) {
        begin_block(w);
        text_add(w->out, mark);
        add_line(w->out, &lines->items[i], true);
        text_add(w->out, mark);
        end_line(w);
    }
    lines_clear(lines);
}

static void write_cell(Writer *w, const View *view, CellId id, RowRef place, bool bare)
{
    Line line = {.ascii = view->ascii};
    if (id == NO_CELL || view_visibility(view, id) != CELL_LEFT_BLANK)
        typeset_slot(&line, view, id, place, bare);
    const char *mark = line_width(&line) && view_mark(view, id, place) == MARK_ANSWER ? "**" : "";
    text_add_format(w->out, " %s", mark);
    add_line(w->out, &line, false);
    text_add_format(w->out, "%s |", mark);
    line_clear(&line);
}

static void write_table(Writer *w, const View *view, uint16_t index)
{
    const Panel *panel = &view->trace->panels.items[index];
    bool notes = false;
    for (size_t r = 0; r < panel->rows.count; r++)
        notes |= view_shows_note(view, &panel->rows.items[r]);
    begin_block(w);
    for (size_t c = 0; c < panel->column_count; c++) {
        const Phrase heading = phrase_of(panel->columns[c].heading);
        Line line = {.ascii = view->ascii};
        typeset_mathematics(&line, view, &heading);
        text_add(w->out, c ? " | " : "| ");
        add_line(w->out, &line, false);
        line_clear(&line);
    }
    text_add(w->out, notes ? " | |\n|" : " |\n|");
    for (size_t c = 0; c < panel->column_count + notes; c++)
        text_add(w->out, c == panel->column_count || panel->columns[c].left ? ":---|" : "---:|");
    end_line(w);
    for (uint32_t r = 0; r < panel->rows.count && !w->output->error &&
                         (view->blank || panel->rows.items[r].step <= view->step);
         r++) {
        const Row *row = &panel->rows.items[r];
        if (view_omits_row(view, row))
            continue;
        text_add_char(w->out, '|');
        for (size_t c = 0; c < panel->column_count; c++)
            write_cell(w, view, row->phrase.cells[c], (RowRef){index, r}, panel->columns[c].digits);
        if (notes)
            write_cell(w, view, view_shows_note(view, row) ? row->note : NO_CELL, NOWHERE, false);
        end_line(w);
    }
}

/* Markdown counts a list's items for itself, so steps that skip cannot be its numbers. */
static bool skips_steps(const View *view)
{
    for (StepNumber step = 1; step < view->step; step++)
        if (next_listed_step(view->trace, step) != step + 1)
            return true;
    return false;
}

static void write_steps(Writer *w, const View *view)
{
    Lines lines = {0};
    caption_prose(&lines, view->trace->method->about, view->ascii, NEVER_WRAP);
    write_paragraphs(w, &lines, "");
    caption_pseudocode(&lines, view, NEVER_WRAP, NULL);
    write_fenced(w, &lines);
    leave_gap(w);
    const bool skips = skips_steps(view);
    View then = *view;
    for (then.step = 1; then.step <= view->step && !view_is_finished(&then);
         then.step = next_listed_step(view->trace, then.step)) {
        caption_step(&lines, &then, NEVER_WRAP);
        text_add_format(w->out, skips ? "- Step %u: " : "%u. ", then.step);
        for (size_t i = 0; i < lines.count; i++) {
            text_add(w->out, i ? ". " : "");
            add_line(w->out, &lines.items[i], i == 0);
        }
        end_line(w);
        lines_clear(&lines);
    }
    w->gap_due = true;
}

static void write_conclusion(Writer *w, const View *view, Showing showing)
{
    const Grid *grid = &view->trace->grid;
    Lines lines = {0};
    caption_answer(&lines, view, NEVER_WRAP);
    write_paragraphs(w, &lines, "**");
    for (size_t i = 0; i < grid->kept.count; i++) {
        if (i == 0)
            begin_block(w);
        text_add_format(w->out, i + 1 < grid->kept.count ? "%u, " : "%u",
                        grid->kept.items[i].number);
        if ((i + 1) % PRIMES_A_LINE == 0 || i + 1 == grid->kept.count)
            end_line(w);
    }
    if (showing.bare)
        return;
    caption_check(&lines, view, NEVER_WRAP);
    caption_cost(&lines, view, showing.explain, NEVER_WRAP);
    write_paragraphs(w, &lines, "");
}

static void write_trace(Writer *w, const Part *part, bool alone)
{
    const View view = export_view(part, w->options);
    Lines lines = {0};
    Text title = {0};
    export_title(&title, &view);
    line_add(lines_add(&lines, view.ascii), text_string(&title), STYLE_PLAIN);
    begin_block(w);
    text_add(w->out, alone ? "## " : "**");
    add_line(w->out, lines.items, false);
    text_add(w->out, alone ? "\n" : "**\n");
    lines_clear(&lines);
    text_clear(&title);

    for (size_t p = 0; p < view.trace->panels.count; p++) {
        const Panel *panel = &view.trace->panels.items[p];
        if (!sheet_exports_panel(&view, p))
            continue;
        if (panel->title.text[0])
            typeset_prose(lines_add(&lines, view.ascii), &view, &panel->title);
        write_paragraphs(w, &lines, "*");
        if (panel->kind == PANEL_TABLE) {
            write_table(w, &view, (uint16_t)p);
        } else {
            sheet_panel_lines(&lines, &view, p);
            write_fenced(w, &lines);
        }
    }
    if (view.blank) {
        if (alone)
            caption_asking(&lines, &view);
        write_paragraphs(w, &lines, "");
        return;
    }
    if (part->showing.explain)
        write_steps(w, &view);
    if (view_is_finished(&view))
        write_conclusion(w, &view, part->showing);
    else if (!part->showing.explain && !part->showing.bare)
        caption_step(&lines, &view, NEVER_WRAP);
    write_paragraphs(w, &lines, "");
}

static void write_text_table(Writer *w, const TextTable *table)
{
    static const char *const rules[] = {
        [ALIGN_LEFT] = ":---|", [ALIGN_CENTRE] = ":---:|", [ALIGN_RIGHT] = "---:|"};
    const size_t columns = table->columns.count;
    w->in_table = true;
    for (size_t first = 0; first < table->cells.count; first += columns) {
        (first ? begin_line : begin_block)(w);
        for (size_t c = 0; c < columns; c++) {
            text_add(w->out, c ? " | " : "| ");
            add_spans(w, table->cells.items[first + c].items, table->cells.items[first + c].count,
                      false);
        }
        text_add(w->out, " |\n");
        if (first > 0)
            continue;
        begin_line(w);
        text_add_char(w->out, '|');
        for (size_t c = 0; c < columns; c++)
            text_add(w->out, rules[table->columns.items[c]]);
        end_line(w);
    }
    w->in_table = false;
}

static void open_nest(Writer *w, const Part *part)
{
    if (part->nest != NEST_ITEM && !w->bullet.length)
        leave_gap(w);
    w->margins[w->depth++] = w->margin.length;
    if (part->nest != NEST_QUOTE && part->nest != NEST_ITEM)
        return;
    w->gap_due = false;
    if (!w->bullet.length)
        text_add(&w->bullet, text_string(&w->margin));
    text_add_format(&w->bullet,
                    part->nest == NEST_QUOTE          ? "> "
                    : part->number || part->is_zeroth ? "%u. "
                                                      : "- ",
                    part->number);
    text_add(&w->margin, part->nest == NEST_QUOTE ? "> " : "");
    while (w->margin.length < w->bullet.length)
        text_add_char(&w->margin, ' ');
}

static void write_part(Writer *w, const Document *document, size_t at)
{
    const Part *part = &document->parts.items[at];
    if (part->image) {
        write_image(w, part->image);
        return;
    }
    if (part->kind == PART_MATHEMATICS && keeps_tex(w, part->spans.items)) {
        write_display(w, part->spans.items->tree->name);
        return;
    }
    Lines lines = {0};
    switch (part->kind) {
    case PART_HEADING:
    case PART_PARAGRAPH:
        begin_block(w);
        if (part->kind == PART_HEADING)
            text_add_format(w->out, "%.*s ", (int)part->number, "######");
        add_spans(w, part->spans.items, part->spans.count, true);
        end_line(w);
        break;
    case PART_MATHEMATICS:
    case PART_CODE:
    case PART_PLOT:
        prose_lines(&lines, document, at, at + 1, NEVER_WRAP, w->options->ascii);
        write_fenced(w, &lines);
        break;
    case PART_TABLE:
        write_text_table(w, &part->table);
        break;
    case PART_RULE:
    case PART_PAGE_BREAK:
        begin_block(w);
        text_add(w->out, "***\n");
        break;
    case PART_OPEN:
        open_nest(w, part);
        break;
    case PART_CLOSE:
        text_truncate(&w->margin, w->margins[--w->depth]);
        text_truncate(&w->bullet, 0);
        w->gap_due = true;
        break;
    case PART_TRACE:
        write_trace(w, part, document_is_one_trace(document));
        break;
    }
}

static void write_markdown(Output *output, const Document *document, const ExportOptions *options)
{
    Writer w = {.output = output, .out = &output->text, .options = options};
    for (size_t at = 0; at < document->parts.count; at++)
        write_part(&w, document, at);
    text_clear(&w.margin);
    text_clear(&w.bullet);
}

const Format markdown_format = {"markdown", "md",
                                "GitHub tables, and fenced text where the layout matters",
                                HOLDS_DOCUMENT, .write = write_markdown};
