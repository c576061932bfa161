/* PDF: what the LaTeX or the Beamer format writes, compiled. */
#include <unistd.h>

#include "export/export.h"
#include "export/latex/pdflatex.h"

static void write_compiled(const Format *source, Output *output, const Document *document,
                           const ExportOptions *options)
{
    if (output->file && isatty(fileno(output->file))) {
        problem_set(&output->failure, PROBLEM_INPUT,
                    "A PDF cannot be shown in a terminal. Add -o FILE.pdf.");
        return;
    }
    Output tex = {0};
    ExportOptions own = *options;
    own.copies_images = true;
    source->write(&tex, document, &own);
    pdflatex_compile(&output->text, &tex.text, document, output->watcher, &output->failure);
    output->warning = tex.warning;
    output_abandon(&tex);
}

static void write_article(Output *output, const Document *document, const ExportOptions *options)
{
    write_compiled(&latex_format, output, document, options);
}

static void write_slides(Output *output, const Document *document, const ExportOptions *options)
{
    write_compiled(&beamer_format, output, document, options);
}

static bool accepts_article(const Part *part, Problem *problem)
{
    return latex_format.accepts(part, problem);
}

static bool accepts_slides(const Part *part, Problem *problem)
{
    return beamer_format.accepts(part, problem);
}

const Format pdf_format = {"pdf",
                           "pdf",
                           "the LaTeX article, compiled by pdflatex",
                           HOLDS_DOCUMENT,
                           .has_sheets = true,
                           .is_compiled = true,
                           .write = write_article,
                           .accepts = accepts_article};

static const Format slides_format = {"pdf",
                                     "pdf",
                                     "the Beamer slides, compiled by pdflatex",
                                     HOLDS_DOCUMENT,
                                     .is_compiled = true,
                                     .write = write_slides,
                                     .accepts = accepts_slides};

const Format *format_at_path(const Format *format, const char *path)
{
    if (!path || format_for_path(path, &(Problem){0}) != &pdf_format)
        return format;
    return format == &latex_format    ? &pdf_format
           : format == &beamer_format ? &slides_format
                                      : format;
}
