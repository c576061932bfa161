/* The temporary files and folders that exist, so that a sudden end leaves none behind. */
#ifndef NUMTRACE_EXPORT_LEFTOVERS_H
#define NUMTRACE_EXPORT_LEFTOVERS_H

/* The path is not copied, and must last until it is removed. */
void leftover_add(const char *path);
/* Removes a file, or a folder and the files in it, if it was added. */
void leftover_remove(const char *path);
void leftovers_remove_all(void);

#endif
