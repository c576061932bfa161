/* GitHub Markdown: the parts of a document. */
#include "document/maths.h"
#include "export/markdown/writer.h"
#include "layout/prose.h"

static void write_text_table(Writer *w, const TextTable *table)
{
    static const char *const rules[] = {
        [ALIGN_LEFT] = ":---|", [ALIGN_CENTRE] = ":---:|", [ALIGN_RIGHT] = "---:|"};
    const size_t columns = table->columns.count;
    w->in_table = true;
    for (size_t first = 0; first < table->cells.count; first += columns) {
        (first ? markdown_begin_line : markdown_begin_block)(w);
        for (size_t c = 0; c < columns; c++) {
            text_add(w->out, c ? " | " : "| ");
            markdown_add_spans(w, table->cells.items[first + c].items,
                               table->cells.items[first + c].count, false);
        }
        text_add(w->out, " |\n");
        if (first > 0)
            continue;
        markdown_begin_line(w);
        text_add_char(w->out, '|');
        for (size_t c = 0; c < columns; c++)
            text_add(w->out, rules[table->columns.items[c]]);
        markdown_end_line(w);
    }
    w->in_table = false;
}

static void open_nest(Writer *w, const Part *part)
{
    if (part->nest != NEST_ITEM && !w->bullet.length)
        markdown_leave_gap(w);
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
        markdown_write_image(w, part->image);
        return;
    }
    if (part->kind == PART_MATHEMATICS && markdown_keeps_tex(w, part->spans.items)) {
        markdown_write_display(w, part->spans.items->tree->name);
        return;
    }
    Lines lines = {0};
    switch (part->kind) {
    case PART_HEADING:
    case PART_PARAGRAPH:
        markdown_begin_block(w);
        if (part->kind == PART_HEADING)
            text_add_format(w->out, "%.*s ", (int)part->number, "######");
        markdown_add_spans(w, part->spans.items, part->spans.count, true);
        markdown_end_line(w);
        break;
    case PART_MATHEMATICS:
    case PART_CODE:
    case PART_PLOT:
        prose_lines(&lines, document, at, at + 1, NEVER_WRAP, w->options->ascii);
        markdown_write_fenced(w, &lines);
        break;
    case PART_TABLE:
        write_text_table(w, &part->table);
        break;
    case PART_RULE:
    case PART_PAGE_BREAK:
        markdown_begin_block(w);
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
        markdown_write_trace(w, part, document_is_one_trace(document));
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
