/* The limits of the product. docs/manual.md lists them for users. */
#ifndef NUMTRACE_SUPPORT_BOUNDS_H
#define NUMTRACE_SUPPORT_BOUNDS_H

/* A browser's tab has less memory, and its pointers are half the size. */
#ifdef __EMSCRIPTEN__
#define LIMIT_TRACE_MEBIBYTES 256
#define LIMIT_TRACE_WORDS "256 MiB for a trace"
#else
#define LIMIT_TRACE_MEBIBYTES 512
#define LIMIT_TRACE_WORDS "512 MiB for a trace"
#endif

enum {
    LIMIT_INPUT_DIGITS = 10000,
    LIMIT_VALUE_DIGITS = 100000,
    LIMIT_VALUE_BITS = 332193, /* the length of 10^100000 in binary */
    LIMIT_OPERANDS = 1000,
    LIMIT_STEPS = 1000000,
    LIMIT_TRACE_BYTES = LIMIT_TRACE_MEBIBYTES << 20,
    LIMIT_SIEVE = 10000000,
    LIMIT_EXPORTED_GRID = 10000,
    LIMIT_LESSON_MEASURING = 20000000,
    LIMIT_NESTING = 100,
    LIMIT_FILE_BYTES = 16 << 20
};

#endif
