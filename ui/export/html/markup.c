/* Tags, attributes and escaped text. */
#include <string.h>

#include "export/html/page.h"

enum { LAST_ASCII = 0x7F };

void html_add(Page *page, const char *markup)
{
    text_add(&page->output->text, markup);
}

void html_bytes(Page *page, const char *text, size_t length)
{
    for (const char *next = text; next < text + length;) {
        const uint32_t code = utf8_next(&next);
        if (code > LAST_ASCII ? page->options->ascii : is_one_of((char)code, "<>&\"'"))
            html_print(page, "&#%u;", code);
        else
            text_add_code(&page->output->text, code);
    }
}

void html_text(Page *page, const char *text)
{
    html_bytes(page, text, strlen(text));
}

void html_said(Page *page, const char *words)
{
    html_add(page, "<span class=\"said\"> ");
    html_text(page, words);
    html_add(page, " </span>");
}

void html_cell_name(Page *page, CellId id)
{
    html_print(page, "%s%u", id & GRID_NUMBER ? "n" : "", id & ~GRID_NUMBER);
}

Pen html_timed(Pen pen, StepNumber step)
{
    if (pen.since && step > pen.since) {
        html_print(pen.page, " data-at=\"%u\"", step);
        pen.since = step;
    }
    return pen;
}

bool html_goes_on(Page *page)
{
    return page->most_bytes ? page->output->text.length <= page->most_bytes
                            : output_spill(page->output);
}
