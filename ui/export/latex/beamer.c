/* Beamer: slides that reveal a trace an iteration at a time, and a frame for each heading. */
#include "export/latex/file.h"
#include "export/latex/flow.h"
#include "export/latex/frames.h"

/* In ems. A fragment may land on a slide of the narrower, usual shape. */
#define FRAGMENT_ROOM 27.5
#define TALLEST_BLOCK 13.0
#define LONGEST_TITLE 52.0

enum { MOST_OVERLAYS = 300, MOST_ROWS = 2000, MOST_DIGITS = 100000 };

static const FileKind slides = {
    .class_line = "\\documentclass[aspectratio=169]{beamer}",
    .packages = "mathtools,array,booktabs",
    .style = "\\usefonttheme[onlymath]{serif}\n"
             "\\setbeamersize{text margin left=6.5mm,text margin right=6.5mm}\n"
             "\\setbeamertemplate{navigation symbols}{}\n"
             "\\setbeamerfont{frametitle}{size=\\large}\n"
             "\\setbeamercolor{structure}{fg=ntink}\n"
             "\\setbeamercolor{frametitle}{fg=ntink,bg=ntink!9}\n"
             "\\setbeamercolor{alerted text}{fg=ntred}\n"
             "\\definecolor{ntink}{RGB}{24,72,140}\\definecolor{ntred}{RGB}{178,40,30}\n",
    .settings = "\\setbeamertemplate{frametitle continuation}[from second]\n"};

typedef struct {
    Flow flow;
    Text heading; /* the title of the frames of text */
    bool open;
} Slides;

static void open_frame(Slides *s, const Text *title)
{
    if (s->open)
        return;
    text_add(s->flow.out, "\\begin{frame}[t,allowframebreaks]");
    if (title->length)
        text_add_format(s->flow.out, "\\frametitle{%s}", text_string(title));
    text_add(s->flow.out, "\n\\raggedright\\parskip=.5em \\lineskiplimit=.15em \\lineskip=.15em\n");
    s->open = true;
}

static void close_frame(Slides *s)
{
    text_add(s->flow.out, s->open ? "\\end{frame}\n\n" : "");
    s->open = false;
}

/* Writes the pieces as a frame's title, if they are short enough to shrink to one line. */
static bool make_title(Text *title, const Pieces *pieces)
{
    const Stretch whole = pieces_whole(pieces);
    const bool fits = whole.width <= LONGEST_TITLE && whole.height < 2 * LINE_HEIGHT;
    text_truncate(title, 0);
    if (fits) {
        text_add(title, "\\ntfit{.88\\textwidth}{1.5em}{");
        pieces_write(title, pieces, whole);
        text_add_char(title, '}');
    }
    return fits;
}

static void write_heading(Slides *s, const Part *part, bool has_text)
{
    Pieces pieces = {0};
    const Pen pen = pen_for_prose(&pieces, NULL);
    pen_spans(&pen, part->spans.items, part->spans.count);
    close_frame(s);
    if (!make_title(&s->heading, &pieces)) {
        open_frame(s, &s->heading);
        flow_paragraph(&s->flow, &pieces, "\\color{ntink}");
    } else if (!has_text) {
        text_add(s->flow.out, "\\begin{frame}[c]\\relax\n");
        flow_paragraph(&s->flow, &pieces, "\\centering\\Large\\color{ntink}");
        text_add(s->flow.out, "\\end{frame}\n\n");
    }
    pieces_clear(&pieces);
}

/* A command that is too long for the top of a frame gets a frame of its own first. */
static void write_title(Slides *s, const View *view, Text *title)
{
    Pieces whole = {0}, name = {0};
    Pen pen = pen_for_prose(&whole, view);
    pen_title(&pen);
    if (!make_title(title, &whole)) {
        pen.pieces = &name;
        pen_string(&pen, view->trace->method->title);
        pieces_write(title, &name, pieces_whole(&name));
        open_frame(s, title);
        flow_paragraph(&s->flow, &whole, "");
    }
    pieces_clear(&whole);
    pieces_clear(&name);
}

static void write_trace(Slides *s, const Part *part, const ExportOptions *options)
{
    const View view = export_view(part, options);
    Text title = {0};
    close_frame(s);
    write_title(s, &view, &title);
    if (part->showing.explain && !view.blank) {
        open_frame(s, &title);
        text_add(s->flow.out, "\\small\n");
        flow_method(&s->flow, &view);
    }
    close_frame(s);
    Overlays overlays = overlays_of(&view, part->showing);
    if (!frames_write(s->flow.out, &overlays, &view, text_string(&title))) {
        open_frame(s, &title);
        flow_conclusion(&s->flow, &view, part->showing);
        close_frame(s);
    }
    overlays_clear(&overlays);
    text_clear(&title);
}

static bool is_text(const Document *document, size_t at)
{
    const PartKind kind =
        at < document->parts.count ? document->parts.items[at].kind : PART_PAGE_BREAK;
    return kind != PART_HEADING && kind != PART_PAGE_BREAK && kind != PART_TRACE;
}

static void write_beamer(Output *output, const Document *document, const ExportOptions *options)
{
    Text body = {0};
    Slides s = {.flow = {.out = &body,
                         .room = options->fragment ? FRAGMENT_ROOM : SLIDE_WIDTH,
                         .tallest = TALLEST_BLOCK,
                         .has_copies = options->copies_images}};
    for (size_t at = 0; at < document->parts.count; at++) {
        const Part *part = &document->parts.items[at];
        if (part->kind == PART_PLOT) { /* it fills a frame */
            close_frame(&s);
            open_frame(&s, &s.heading);
            flow_part(&s.flow, part);
            close_frame(&s);
        } else if (is_text(document, at)) {
            open_frame(&s, &s.heading);
            flow_part(&s.flow, part);
        } else if (part->kind == PART_HEADING) {
            write_heading(&s, part, is_text(document, at + 1));
        } else if (part->kind == PART_TRACE) {
            write_trace(&s, part, options);
        } else {
            close_frame(&s);
        }
    }
    if (!body.length)
        open_frame(&s, &s.heading);
    close_frame(&s);
    text_clear(&s.heading);
    file_write(output, &slides, &body, options->fragment);
}

static bool accepts(const Part *part, Problem *problem)
{
    bool fits = part_is_within(part, MOST_ROWS, MOST_DIGITS);
    if (fits) {
        const View view = export_view(part, &(ExportOptions){0});
        Overlays overlays = overlays_of(&view, part->showing);
        fits = overlays.beats.count <= MOST_OVERLAYS;
        overlays_clear(&overlays);
    }
    return fits ||
           problem_set(problem, PROBLEM_LIMIT,
                       "This trace is too long for slides: it would take more than %d. Stop "
                       "it earlier with --step, use smaller numbers, or choose --format latex.",
                       MOST_OVERLAYS);
}

const Format beamer_format = {"beamer",
                              "tex",
                              "slides that reveal the work an iteration at a time",
                              HOLDS_DOCUMENT,
                              .has_fragment = true,
                              .write = write_beamer,
                              .accepts = accepts};
