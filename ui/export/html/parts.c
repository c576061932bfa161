/* The parts of a document, as HTML. */
#include "export/html/page.h"

static void write_element(Page *page, const char *open, const Spans *spans, const char *close)
{
    html_add(page, open);
    html_spans((Pen){.page = page}, spans->items, spans->count);
    html_add(page, close);
}

/* The page stays one file, so the picture is in it. */
static void write_image(Page *page, const Image *image)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    enum { GROUP = 3, BYTE = 8, DIGIT = 6, MASK = 63 };
    html_add(page, "<p class=\"picture\"><img alt=\"");
    html_text(page, image->words);
    html_print(page, "\" src=\"data:%s;base64,", image->type);
    for (size_t at = 0; at < image->length; at += GROUP) {
        const size_t count = MIN(image->length - at, (size_t)GROUP);
        uint32_t bits = 0;
        for (size_t i = 0; i < GROUP; i++)
            bits = bits << BYTE | (i < count ? (unsigned char)image->bytes[at + i] : 0U);
        for (size_t i = 0; i <= GROUP; i++)
            text_add_bytes(&page->output->text,
                           i <= count ? &digits[bits >> DIGIT * (GROUP - i) & MASK] : "=", 1);
    }
    html_add(page, "\"></p>\n");
}

static void write_text_table(Page *page, const TextTable *table)
{
    static const char *const classes[] = {
        [ALIGN_LEFT] = "left", [ALIGN_CENTRE] = "centre", [ALIGN_RIGHT] = "right"};
    const size_t columns = table->columns.count;
    html_add(page, "<div class=\"wide\"><table class=\"text\">\n");
    for (size_t first = 0; first < table->cells.count; first += columns) {
        html_add(page, first ? "<tr>" : "<thead><tr>");
        for (size_t c = 0; c < columns; c++) {
            html_print(page, "<%s class=\"%s\">", first ? "td" : "th scope=\"col\"",
                       classes[table->columns.items[c]]);
            write_element(page, "", &table->cells.items[first + c], first ? "</td>" : "</th>");
        }
        html_add(page, first ? "</tr>\n" : "</tr></thead>\n");
    }
    html_add(page, "</table></div>\n");
}

static size_t write_parts(Page *page, const Document *document, size_t at, size_t end);

/* Gives the index of the PART_CLOSE. */
static size_t write_nest(Page *page, const Document *document, size_t at)
{
    static const char *const tags[] = {[NEST_QUOTE] = "blockquote",
                                       [NEST_BULLETS] = "ul",
                                       [NEST_NUMBERS] = "ol",
                                       [NEST_ITEM] = "li"};
    const Part *part = &document->parts.items[at];
    html_print(page, "<%s", tags[part->nest]);
    if (part->nest == NEST_ITEM && (part->number || part->is_zeroth))
        html_print(page, " value=\"%u\"", part->number);
    html_add(page, ">");
    at = write_parts(page, document, at + 1, document->parts.count);
    html_print(page, "</%s>\n", tags[part->nest]);
    return at;
}

/* Writes up to `end`, or the end of the nest that `at` is in, and gives its index. */
static size_t write_parts(Page *page, const Document *document, size_t at, size_t end)
{
    for (; at < end && html_goes_on(page); at++) {
        const Part *part = &document->parts.items[at];
        switch (part->kind) {
        case PART_HEADING:
            html_print(page, "<h%u>", part->number);
            html_spans((Pen){.page = page}, part->spans.items, part->spans.count);
            html_print(page, "</h%u>\n", part->number);
            break;
        case PART_PARAGRAPH:
            if (part->image) {
                write_image(page, part->image);
                break;
            }
            write_element(page, part->role == ROLE_ANSWER ? "<p class=\"write-on\">" : "<p>",
                          &part->spans, "</p>\n");
            for (unsigned line = 0; part->role == ROLE_ROOM && line < part->number; line++)
                html_add(page, "<div class=\"ruled\"></div>\n");
            break;
        case PART_MATHEMATICS:
            html_add(page, "<div class=\"display\">");
            html_formula(page, part->spans.items->tree, true);
            html_add(page, "</div>\n");
            break;
        case PART_CODE:
            html_add(page, "<pre><code>");
            html_text(page, part->code);
            html_add(page, "</code></pre>\n");
            break;
        case PART_TABLE:
            write_text_table(page, &part->table);
            break;
        case PART_PLOT:
            html_plot(page, &part->plot);
            break;
        case PART_RULE:
            html_add(page, "<hr>\n");
            break;
        case PART_PAGE_BREAK:
            html_add(page, "<hr class=\"page-break\">\n");
            break;
        case PART_OPEN:
            at = write_nest(page, document, at);
            break;
        case PART_CLOSE:
            return at;
        case PART_TRACE:
            html_trace(page, part, document_is_one_trace(document));
            break;
        }
    }
    return at;
}

void html_parts(Page *page, const Document *document, size_t first, size_t end)
{
    write_parts(page, document, first, end);
}
