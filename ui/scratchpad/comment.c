/* What is said under the lines: how the work stands, and the finding that matters now. */
#include "report/comment.h"
#include "scratchpad/scratchpad.h"

static void say_welcome(Comment *comment, const Scratchpad *pad)
{
    comment_say(comment, "",
                pad->marks.problem ? "Type or paste your working, and end with your answer."
                                   : "Type or paste the exercise, then your working.",
                STYLE_HEADING);
    comment_say(comment, "", "Each line is marked when you press Enter. For example:", STYLE_PLAIN);
    comment_say(comment, "    ", pad->marks.problem ? NULL : "Find the inverse of 11 mod 26",
                STYLE_CURRENT);
    comment_say(comment, "    ", "26 = 2*11 + 4", STYLE_CURRENT);
    comment_say(comment, "    ", "11 = 2*4 + 3", STYLE_CURRENT);
    pad_describe_recovery(pad, &comment->text);
    comment_end_paragraph(comment, STYLE_CHOSEN);
}

/* Of the caret's line, or of the one that has just been entered. */
static void say_line(Comment *comment, const Scratchpad *pad)
{
    const Editor *editor = &pad->editor;
    size_t start = editor_line_start(editor, editor->caret);
    if (start > 0 && editor_line_end(editor, start) == start)
        start = editor_line_start(editor, start - 1);
    const size_t line = editor_line_at(editor, start);
    const MarkedLine *marked = pad_marked_line(pad, line, start);
    if (marked)
        comment_on_line(comment, marked, line);
}

static void say_marks(Comment *comment, const Scratchpad *pad)
{
    const Marks *marks = &pad->marks;
    const Finding *finding = pad_finding(pad);
    /* What was found in a line stays in view while it is being put right. */
    const bool mending = finding && pad->draft && finding->line == pad->draft;
    if (pad->draft && (mending || !finding))
        text_add_format(&comment->text, "Line %zu is marked when you leave it%s", pad->draft,
                        mending ? ". Before you changed it:" : " or press Enter.");
    comment_end_paragraph(comment, STYLE_FAINT);
    if (!mending)
        comment_on_standing(comment, marks);
    say_line(comment, pad);
    if (finding)
        comment_on_finding(comment, marks, finding);
    if (finding && finding->kind == FINDING_MISTAKE && finding->command && finding->step)
        text_add_format(&comment->text, "Ctrl-T shows it in the trace, at step %u.", finding->step);
    comment_end_paragraph(comment, STYLE_FAINT);
    comment_in_closing(comment, marks, finding != NULL);
}

void pad_comment(const Scratchpad *pad, Lines *lines, int width, bool ascii)
{
    Comment comment = {.lines = lines, .width = width, .ascii = ascii};
    if (scratchpad_is_blank(pad)) {
        say_welcome(&comment, pad);
    } else if (pad->stale) {
        comment_say(&comment, "", "Marking…", STYLE_FAINT);
    } else if (pad->refusal.kind) {
        text_add(&comment.text, "This cannot be marked as it stands. ");
        problem_write(&comment.text, &pad->refusal);
        comment_end_paragraph(&comment, STYLE_ERROR);
    } else {
        say_marks(&comment, pad);
    }
}
