/* A worksheet as a web page to print. Each sheet is a table, because a browser repeats a table's
 * head on every page. */
#include "document/embedded.h"
#include "export/html/page.h"

void html_sheets_style(Page *page, const Document *document)
{
    html_print(page, "<style>\n%s@page { size: %s; }\n", embedded_text("ui/export/html/sheets.css"),
               page->options->paper == PAPER_LETTER ? "letter" : "A4");
    if (document->is_handed_out && page->options->sides == 2)
        html_add(page, ".sheet + .sheet { break-before: right; }\n");
    html_add(page, "</style>\n");
}

void html_sheets(Page *page, const Document *document)
{
    const Part *parts = document->parts.items;
    for (size_t at = 0; at < document->parts.count && html_goes_on(page); at++) {
        html_add(page, "<table class=\"sheet\" role=\"presentation\"><thead><tr><td>\n");
        size_t end = document_block_end(document, at);
        html_parts(page, document, at, end);
        html_add(page, "</td></tr></thead><tbody><tr><td>\n");
        for (at = end; at < document->parts.count && parts[at].kind != PART_PAGE_BREAK; at = end) {
            end = document_block_end(document, at);
            html_print(page, "<div class=\"%s\">\n",
                       parts[at].role == ROLE_NOTE ? "method" : "problem");
            html_parts(page, document, at, end);
            html_add(page, "</div>\n");
        }
        html_add(page, "</td></tr></tbody></table>\n");
    }
}
