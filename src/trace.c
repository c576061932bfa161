/* numtrace COMMAND NUMBERS: steps through a trace, or exports it. */
#include "commands.h"
#include "stepper/stepper.h"
#include "terminal/terminal.h"

static void describe_example(const Trace *trace, Problem *notice)
{
    Text command = {0};
    trace_write_command(trace, true, &command);
    problem_set(notice, PROBLEM_NONE, "No numbers were given, so this is the standard example: %s",
                text_string(&command));
    text_clear(&command);
}

static bool step_through(Request *request, Trace *trace, StepNumber step, const Course *course,
                         const ExportOptions *options, Problem *problem)
{
    Stepper stepper;
    const bool is_example = request->is_example;
    stepper_init(&stepper, request, trace, fresh_seed());
    stepper_go_to(&stepper, step);
    if (is_example)
        describe_example(trace, &stepper.notice);
    course_attach(course, &stepper.scene, &stepper.notice);
    const bool ran = terminal_run(&stepper.scene, options->ascii, problem);
    stepper_clear(&stepper);
    return ran;
}

Status run_trace(const Arguments *arguments, Problem *problem)
{
    Request request = {0};
    Showing showing;
    ExportOptions options;
    const Format *format = arguments_format(arguments, problem);
    bool done = format && arguments_export_options(arguments, &showing, &options, problem) &&
                request_parse(&request, &arguments->rest, NULL, problem) &&
                arguments_allow(arguments, TRACE_FLAGS, request.method->command->name, problem);
    Course course = {0};
    const bool on_screen = arguments_want_screen(arguments);
    if (done && on_screen)
        course_begin(&course);
    Progress progress;
    Watcher *watcher = progress_begin(&progress, "steps");
    /* A step's number is of the default method, wherever it was written down. */
    Trace *trace = done ? preferences_run(showing.step ? NULL : &course.preferences, &request,
                                          watcher, problem)
                        : NULL;
    progress_end(&progress);
    done = trace && showing_fits(showing, trace, problem);
    if (done && on_screen) {
        done = step_through(&request, trace, showing.step, &course, &options, problem);
        course_clear(&course);
        return done ? STATUS_DONE : STATUS_REFUSED;
    }

    done = done &&
           export_trace(arguments->flags[FLAG_OUTPUT], format, trace, showing, &options, problem);
    if (done && request.is_example) {
        describe_example(trace, problem);
        fprintf(stderr, "numtrace: %s\n", problem->message);
    }
    course_clear(&course);
    trace_free(trace);
    request_clear(&request);
    return done ? STATUS_DONE : STATUS_REFUSED;
}
