/* The formats that traces and documents can be written in. */
#ifndef NUMTRACE_EXPORT_EXPORT_H
#define NUMTRACE_EXPORT_EXPORT_H

#include "document/document.h"
#include "export/output.h"
#include "layout/view.h"

typedef enum { PAPER_A4, PAPER_LETTER } PaperSize;

typedef struct {
    bool ascii;
    bool fragment;      /* only the part to paste into a larger file */
    size_t panel;       /* which one a format with room for one holds, from 1; 0 for the main one */
    Watcher *watcher;   /* may be NULL */
    bool copies_images; /* they are put beside the output, under the names of image_name_copy */
    PaperSize paper;
    unsigned sides; /* of the paper that sheets are printed on; 0 for two if any sheet needs them */
} ExportOptions;

typedef enum {
    HOLDS_DOCUMENT, /* text and any number of traces */
    HOLDS_TRACE,    /* `write` is given a document of one trace */
    HOLDS_PANEL     /* likewise, and writes one panel of it */
} Holds;

typedef struct {
    const char *name;
    const char *extension;
    const char *summary;
    Holds holds;
    bool has_fragment;
    bool has_sheets;  /* it lays out the parts of a worksheet by their roles */
    bool is_compiled; /* by another program, which may be missing */
    void (*write)(Output *output, const Document *document, const ExportOptions *options);
    /* Refuses a trace that is too large for the format to be of use. Optional. */
    bool (*accepts)(const Part *part, Problem *problem);
    /* For a format that is not text: appends all that such a file holds, as text to compare. False
     * if the bytes are not one, or hold what text cannot. */
    bool (*read)(Text *text, const Text *bytes);
} Format;

/* Each is defined in the file of its name. */

extern const Format text_format, markdown_format, latex_format, beamer_format, html_format,
    pdf_format, csv_format, json_format;

/* For a format that needs libraries which these do not. Call it before any other of these. */
void format_add(const Format *format);
size_t format_count(void);
const Format *format_at(size_t index);
/* By name or by extension, in any letter case. */
const Format *format_find(const char *name, Problem *problem);
/* By a path's extension. A path with none is text. */
const Format *format_for_path(const char *path, Problem *problem);
/* LaTeX or Beamer, compiled, if the path ends in .pdf; otherwise the same. Either may be NULL. */
const Format *format_at_path(const Format *format, const char *path);

/* Whether the options make sense for the format. */
bool export_check_options(const Format *format, const ExportOptions *options, Problem *problem);
/* Whether, besides, both make sense for the document. */
bool export_check(const Format *format, const Document *document, const ExportOptions *options,
                  Problem *problem);
/* These check, and write to a path, or to standard output if it is NULL. A blank trace does not
 * replace a file that has been filled in. */
bool export_document(const char *path, const Format *format, const Document *document,
                     const ExportOptions *options, Problem *problem);
bool export_trace(const char *path, const Format *format, const Trace *trace, Showing showing,
                  const ExportOptions *options, Problem *problem);

/* For the formats themselves. */
View export_view(const Part *part, const ExportOptions *options);
/* Appends "Extended Euclid: egcd 240 46", and the step if it is not the last. A view that
 * hides its command has only the method's title. */
void export_title(Text *out, const View *view);

#endif
