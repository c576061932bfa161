#include "report/comment.h"

#include "report/describe.h"

void comment_end_paragraph(Comment *comment, Style style)
{
    if (comment->text.length)
        lines_add_text(comment->lines, comment->text.bytes, style, comment->width, comment->ascii);
    text_clear(&comment->text);
}

void comment_say(Comment *comment, const char *label, const char *text, Style style)
{
    if (text)
        text_add_format(&comment->text, "%s%s", label, text);
    comment_end_paragraph(comment, style);
}

void comment_on_standing(Comment *comment, const Marks *marks)
{
    if (!marks->claims && !marks->asked && !marks->unread && !marks->findings.count &&
        marks->answer <= FINAL_MISSING) {
        comment_say(comment, "Nothing to mark yet. ", "Write a step, such as 26 = 2*11 + 4.",
                    STYLE_PLAIN);
        return;
    }
    const Outcome outcome = marks_outcome(marks);
    text_add(&comment->text, "So far: ");
    describe_counts(&comment->text, marks);
    comment_say(comment, "", ".", outcome == WORK_RIGHT ? STYLE_CHOSEN : STYLE_HEADING);
}

void comment_on_finding(Comment *comment, const Marks *marks, const Finding *finding)
{
    if (finding->kind == FINDING_MISTAKE)
        text_add(&comment->text, finding == marks_first(marks, FINDING_MISTAKE)
                                     ? "First mistake at "
                                     : "Another mistake at ");
    else
        text_add_format(&comment->text, "%s ", finding_words[finding->kind].heading);
    (finding->why || (finding->written && finding->right) ? describe_finding : describe_place)(
        &comment->text, finding);
    comment_end_paragraph(comment, finding->kind == FINDING_MISTAKE ? STYLE_ERROR : STYLE_PLAIN);
    /* The formula of a cell that is still empty would give it away. */
    if (finding->kind != FINDING_MISTAKE)
        return;
    comment_say(comment, "", finding->formula, STYLE_PLAIN);
    comment_say(comment, "From your own values: ", finding->own_formula, STYLE_PLAIN);
    if (finding->misconception)
        text_add_format(&comment->text, "Likely slip: %s. %s", finding->misconception->name,
                        finding->misconception->sentence);
    comment_end_paragraph(comment, STYLE_PLAIN);
    comment_say(comment, "Done rightly: ", finding->rightly, STYLE_PLAIN);
}

void comment_on_line(Comment *comment, const MarkedLine *marked, size_t line)
{
    if (marked->mark == LINE_UNREAD)
        text_add_format(&comment->text, "I could not read line %zu, so it is not marked%s", line,
                        marked->note ? ": " : ".");
    else if (marked->note)
        text_add_format(&comment->text, "Line %zu: ", line);
    else if (marked->mark == LINE_FOLLOWS)
        text_add_format(&comment->text, "Line %zu follows from an earlier mistake.", line);
    comment_say(comment, "", marked->note, STYLE_PLAIN);
}

void comment_in_closing(Comment *comment, const Marks *marks, bool after_finding)
{
    if (!after_finding && marks->answer == FINAL_MISSING && marks->claims)
        comment_say(comment, "",
                    "End with your result, or with a line that starts Answer:", STYLE_FAINT);
    for (size_t i = 0; i < marks->notes.count; i++)
        comment_say(comment, "", marks->notes.items[i], STYLE_FAINT);
}
