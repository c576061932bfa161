/* A web page in one file, which steps through its traces and asks nothing of a network. */
#include "document/embedded.h"
#include "export/html/page.h"

enum { MEGABYTE = 1 << 20, LARGEST_TRACE_MEGABYTES = 16 };

static void write_title(Page *page, const Document *document)
{
    Text title = {0};
    if (document->title) {
        text_add(&title, document->title);
    } else if (document_is_one_trace(document)) {
        const View whole = view_of(document->parts.items[0].trace, false);
        export_title(&title, &whole);
    }
    html_add(page, "<title>");
    html_text(page, title.length ? text_string(&title) : "numtrace");
    html_add(page, "</title>\n");
    text_clear(&title);
}

static bool needs_script(const Document *document)
{
    for (size_t i = 0; i < document->parts.count; i++)
        if (html_is_stepped(&document->parts.items[i]))
            return true;
    return false;
}

static void write_html(Output *output, const Document *document, const ExportOptions *options)
{
    Page page = {.output = output, .options = options};
    const bool steps = needs_script(document);
    html_add(
        &page,
        "<!DOCTYPE html>\n<html lang=\"en-GB\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
        "img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'; base-uri 'none'; "
        "form-action 'none'\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta name=\"format-detection\" content=\"telephone=no\">\n");
    write_title(&page, document);
    html_print(&page, "<style>\n%s%s%s</style>\n", embedded_text("ui/export/html/page.css"),
               embedded_text("ui/export/html/panels.css"),
               steps ? embedded_text("ui/export/html/stepper.css") : "");
    if (document_has_sheets(document))
        html_sheets_style(&page, document);
    html_print(&page, "</head>\n<body>\n<main class=\"%s\">\n",
               document_is_one_trace(document) ? "alone" : "document");
    if (document_has_sheets(document))
        html_sheets(&page, document);
    else
        html_parts(&page, document, 0, document->parts.count);
    html_add(&page, "</main>\n");
    if (steps)
        html_print(&page, "<script>\n%s</script>\n", embedded_text("ui/export/html/stepper.js"));
    html_add(&page, "</body>\n</html>\n");
}

/* A number is written again in every formula that reads it, so the size is found by trying. */
static bool accepts(const Part *part, Problem *problem)
{
    Output trial = {0};
    Page page = {.output = &trial,
                 .options = &(ExportOptions){0},
                 .most_bytes = (size_t)LARGEST_TRACE_MEGABYTES * MEGABYTE};
    html_trace(&page, part, true);
    const bool fits = html_goes_on(&page);
    text_clear(&trial.text);
    return fits ||
           problem_set(
               problem, PROBLEM_LIMIT,
               "This trace would make a web page of over %d MB, which is too much for a browser. "
               "Use smaller numbers, or choose text, csv or json.",
               LARGEST_TRACE_MEGABYTES);
}

const Format html_format = {"html",
                            "html",
                            "a web page that steps through the trace, with no network",
                            HOLDS_DOCUMENT,
                            .has_sheets = true,
                            .write = write_html,
                            .accepts = accepts};
