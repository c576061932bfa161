/* A lesson file, written in every format that will take it. */
#include <md4c.h>
#include <string.h>
#include <strings.h>

#include "document/embedded.h"
#include "document/reading.h"
#include "export/export.h"
#include "fuzzing.h"
#include "lesson/lesson.h"

static const char *find_script(const char *text)
{
    static const char tag[] = "<script";
    for (text = strchr(text, '<'); text; text = strchr(text + 1, '<'))
        if (strncasecmp(text, tag, strlen(tag)) == 0)
            return text;
    return NULL;
}

static void require_only_our_script(const char *page)
{
    static const char opening[] = "<script>\n";
    for (const char *tag = find_script(page); tag; tag = find_script(tag + 1))
        require(starts_with(tag, opening) &&
                    starts_with(tag + strlen(opening), embedded_text("ui/export/html/stepper.js")),
                "the only script is the stepper's", tag);
}

static int pass_block(MD_BLOCKTYPE type, void *detail, void *context)
{
    (void)type, (void)detail, (void)context;
    return 0;
}

static int pass_span(MD_SPANTYPE type, void *detail, void *context)
{
    (void)type, (void)detail, (void)context;
    return 0;
}

static int collect_html(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *html)
{
    if (type == MD_TEXT_HTML)
        text_add_bytes(html, text, size);
    return 0;
}

/* A tag is harmless in code, so only a reader of Markdown can tell whether one is live. */
static void require_no_live_script(const Text *markdown)
{
    static const MD_PARSER events = {.flags = MD_FLAG_TABLES,
                                     .enter_block = pass_block,
                                     .leave_block = pass_block,
                                     .enter_span = pass_span,
                                     .leave_span = pass_span,
                                     .text = collect_html};
    Text html = {0};
    md_parse(text_string(markdown), (MD_SIZE)markdown->length, &events, &html);
    require(!find_script(text_string(&html)), "Markdown has no live script", text_string(markdown));
    text_clear(&html);
}

static void write_as(const Format *format, const Document *document, const ExportOptions *options)
{
    Problem problem = {0};
    if (!export_check(format, document, options, &problem)) {
        require_fair_refusal(&problem);
        return;
    }
    Output output = {0};
    format->write(&output, document, options);
    const char *written = text_string(&output.text);
    require_printable(&output.text, format == &csv_format ? "\r\n" : "\t\n");
    if (format == &html_format)
        require_only_our_script(written);
    else if (format == &markdown_format)
        require_no_live_script(&output.text);
    else if (format == &latex_format || format == &beamer_format)
        require(!strstr(written, "\\openout"), "no command of the lesson's reaches TeX", written);
    text_clear(&output.text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    Text text = {0};
    Document document = {0};
    Problem problem = {0};
    if (decode_text(&text, bytes, length, "lesson.md", &problem) &&
        lesson_parse(&document, text_string(&text), "lesson.md", &problem)) {
        /* The length chooses, so that an input stays a file that numtrace itself can be given. */
        const ExportOptions options = {.ascii = length % 2};
        for (size_t i = 0; i < format_count(); i++)
            if (!format_at(i)->is_compiled)
                write_as(format_at(i), &document, &options);
    } else {
        require_fair_refusal(&problem);
    }
    document_clear(&document);
    text_clear(&text);
    return 0;
}
