/* Time for deciding when to show progress. */
#ifndef NUMTRACE_TERMINAL_CLOCK_H
#define NUMTRACE_TERMINAL_CLOCK_H

/* From some fixed moment. */
long clock_milliseconds(void);

#endif
