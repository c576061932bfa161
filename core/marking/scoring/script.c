#include "marking/scoring/script.h"

#include <stdlib.h>
#include <string.h>

#include "asking/request.h"
#include "marking/scoring/parting.h"
#include "marking/scoring/score.h"

/* The marks of each problem have a place for every line of its file. */
enum { MOST_LINES = 20000 };

typedef struct {
    const SetWork *set;
    size_t index;
    Marks lines; /* only its lines */
    Share *shares;
} File;

/* A line to write on, of dots or of one stroke. */
static bool is_ruling(const char *text)
{
    enum { LONGER_THAN_A_BLANK = 18 };
    return (strchr(text, '.') && !text[strspn(text, " \t.")]) ||
           (strspn(text, "_") > LONGER_THAN_A_BLANK && !text[strspn(text, "_")]);
}

static bool is_same_words(const char *line, const char *words)
{
    line += strspn(line, " \t#*");
    return starts_with(line, words) && !line[strlen(words) + strspn(line + strlen(words), " \t*")];
}

/* Whether a line is the name of the method, which stands over a printed blank. */
static bool is_method_title(const char *line, const Trace *trace, const Setter *setter)
{
    Text ascii = {0};
    for (const char *at = trace->method->title; *at;)
        setter->spell(&ascii, utf8_next(&at));
    const bool is =
        is_same_words(line, trace->method->title) || is_same_words(line, text_string(&ascii));
    text_clear(&ascii);
    return is;
}

/* "Answer: ___ 5 ___" and "Answer: ______", without the line to write on. */
static void add_answer_line(Text *out, const char *text)
{
    const size_t start = out->length;
    for (const char *at = text; *at; at++)
        if (*at != '_' || (at > text && is_letter(at[-1]) && at[1] != '_'))
            text_add_char(out, *at);
    if (is_same_words(text_string(out) + start, FORM_ANSWER))
        text_truncate(out, start);
}

/* One problem's lines, each at its place in the file. */
typedef struct {
    Text text;
    size_t title_line; /* over its blank, or 0 */
    bool on_form, has_blanks;
} Piece;

/* Whether the student wrote nothing in the blank itself. */
static bool is_untouched(const Marks *sheet)
{
    for (size_t i = 0; i < sheet->lines.count; i++)
        if (sheet->lines.items[i].taken && sheet->lines.items[i].mark == LINE_MISTAKE)
            return false;
    return !sheet->coverage.sound;
}

/* Given the marks of its sheet, what is still blank in that is left out. */
static Piece cut_piece(const File *file, size_t problem, const Marks *sheet)
{
    const Trace *trace = file->set->problems[problem];
    Piece piece = {0};
    const bool untouched = sheet && is_untouched(sheet);
    size_t passed = 0;
    for (size_t at = 0; at < file->lines.lines.count; at++, passed++) {
        const Share share = file->shares[at];
        if (share.problem != problem)
            continue;
        for (; passed; passed--)
            text_add_char(&piece.text, '\n');
        const char *text = file->lines.lines.items[at].text + share.skip;
        piece.on_form |= share.asks;
        if (starts_with(text + strspn(text, " \t"), FORM_ANSWER)) {
            add_answer_line(&piece.text, text);
        } else if (!piece.title_line && is_method_title(text, trace, &file->set->setter)) {
            piece.title_line = at + 1;
        } else if (!is_ruling(text) && !starts_with(text, FORM_ROOM) &&
                   !starts_with(text, FORM_METHOD)) {
            piece.has_blanks |= strstr(text, "__") != NULL;
            const bool blank =
                sheet && (strstr(text, "__") ||
                          (untouched && at < sheet->lines.count && sheet->lines.items[at].taken));
            text_add(&piece.text, blank ? "" : text);
        }
    }
    text_add(&piece.text, "\n");
    return piece;
}

/* The marks get back what was cut from their lines, to show it. */
static void restore_lines(Marks *marks, const File *file, size_t problem)
{
    for (size_t at = 0; at < MIN(marks->lines.count, file->lines.lines.count); at++) {
        const char *text = file->lines.lines.items[at].text;
        MarkedLine *line = &marks->lines.items[at];
        if (file->shares[at].problem == problem && (*line->text || file->shares[at].skip))
            line->text = arena_copy_string(&marks->arena, text, strlen(text));
        else if (line->mark == LINE_GIVEN)
            line->mark = LINE_PASSED;
    }
}

static ScoredProblem mark_piece(const File *file, size_t problem, const Piece *piece, bool as_sheet)
{
    Trace *trace = file->set->problems[problem];
    Assignment given = {.trace = trace,
                        .panel = trace->main_panel,
                        .title = {.line = as_sheet ? piece->title_line : 0, .exported = true}};
    trace_write_command(trace, true, &given.command);
    ScoredProblem scored = {.file = file->index};
    Problem refusal = {0};
    const bool marked = marking_run(
        &scored.marks, text_string(&piece->text),
        &(Marking){
            .given = &given, .setter = file->set->setter, .overrules = true, .unfinished = true},
        &refusal);
    text_clear(&given.command);
    score_problem(&scored, &(Scoring){trace, file->set->answers_only, piece->on_form});
    if (!marked) {
        scored.attempted = true;
        scored.score = 0;
        scored.basis = "It could not be marked.";
        scored.doubt =
            arena_copy_string(&scored.marks.arena, refusal.message, strlen(refusal.message));
    } else if (!scored.attempted && !piece->on_form && !piece->title_line &&
               strpbrk(text_string(&piece->text), "0123456789")) {
        scored.attempted = true;
        scored.doubt = "Nothing that is written for it could be marked.";
    }
    restore_lines(&scored.marks, file, problem);
    return scored;
}

/* Keeps the better of two in `kept`, and clears the other. */
static void keep_better(ScoredProblem *kept, ScoredProblem *other, bool wins_ties)
{
    if (other->attempted && (!kept->attempted || other->score + wins_ties > kept->score)) {
        marks_clear(&kept->marks);
        *kept = *other;
    } else {
        marks_clear(&other->marks);
    }
}

/* A student may ignore the blank, and write lines or a table of their own beside it. */
static ScoredProblem mark_problem(const File *file, size_t problem)
{
    Piece piece = cut_piece(file, problem, NULL);
    ScoredProblem scored = mark_piece(file, problem, &piece, true);
    if (scored.score < FULL_SCORE && (piece.has_blanks || piece.title_line)) {
        text_clear(&piece.text);
        piece = cut_piece(file, problem, &scored.marks);
        ScoredProblem own = mark_piece(file, problem, &piece, false);
        const bool untouched = is_untouched(&scored.marks);
        own.attempted &= scored.attempted;
        keep_better(&scored, &own, untouched);
    }
    text_clear(&piece.text);
    return scored;
}

static bool is_work(const char *text)
{
    size_t numbers = 0;
    for (const char *at = text; *at; at++)
        numbers += is_digit(*at) && !is_digit(at[1]);
    size_t letters = 0;
    for (const char *at = text; *at; at++)
        letters += is_letter(*at);
    return numbers &&
           (strchr(text, '=') || strstr(text, "≡") || !letters || starts_with(text, FORM_ANSWER));
}

static void doubt_strays(Script *script, const File *file)
{
    bool on_form = false;
    for (size_t at = 0; at < file->lines.lines.count; at++)
        on_form |= file->shares[at].asks;
    size_t count = 0, first = 0;
    for (size_t at = 0; at < file->lines.lines.count; at++) {
        on_form &= file->shares[at].problem == NO_PROBLEM;
        if (!on_form && file->shares[at].problem == NO_PROBLEM &&
            is_work(file->lines.lines.items[at].text))
            first = count++ ? first : at + 1;
    }
    if (!count)
        return;
    Text doubt = {0};
    text_add_format(&doubt,
                    "The work from line %zu is for none of the problems that were set, or does not "
                    "say which, so it was not marked.",
                    first);
    words_add(&script->doubts, doubt.bytes);
    text_clear(&doubt);
}

static void mark_file(Script *script, const File *file)
{
    for (size_t i = 0; i < file->set->count; i++) {
        size_t at = 0;
        while (at < file->lines.lines.count && file->shares[at].problem != i)
            at++;
        if (at == file->lines.lines.count)
            continue;
        ScoredProblem *kept = &script->problems.items[i], scored = mark_problem(file, i);
        if (kept->attempted && scored.attempted) {
            Text doubt = {0};
            text_add_format(&doubt, "Problem %zu is worked in two files. The better one counts.",
                            i + 1);
            words_add(&script->doubts, doubt.bytes);
            text_clear(&doubt);
        }
        keep_better(kept, &scored, false);
    }
    doubt_strays(script, file);
}

static size_t count_lines(const char *text)
{
    size_t count = 0;
    for (; *text; text++)
        count += *text == '\n' || (*text == '\r' && text[1] != '\n');
    return count;
}

void script_mark(Script *script, const Words *texts, const SetWork *set)
{
    for (size_t i = 0; i < set->count; i++) {
        ScoredProblem scored = {.marks.answer = FINAL_MISSING};
        Text command = {0};
        trace_write_command(set->problems[i], true, &command);
        scored.marks.problem = marks_keep(&scored.marks, &command);
        scored.marks.needs_answer = true;
        score_problem(&scored, &(Scoring){.trace = set->problems[i]});
        VECTOR_PUSH(script->problems, scored);
    }
    for (size_t i = 0; i < texts->count; i++) {
        if (count_lines(texts->items[i]) > MOST_LINES) {
            words_add(&script->doubts, "A file has more than 20,000 lines, and was not marked.");
            continue;
        }
        File file = {.set = set, .index = i};
        marking_split_lines(&file.lines, texts->items[i]);
        file.shares = parting_share_out(&file.lines, set);
        mark_file(script, &file);
        free(file.shares);
        marks_clear(&file.lines);
    }
}

void script_clear(Script *script)
{
    for (size_t i = 0; i < script->problems.count; i++)
        marks_clear(&script->problems.items[i].marks);
    free(script->problems.items);
    words_clear(&script->doubts);
    *script = (Script){0};
}
