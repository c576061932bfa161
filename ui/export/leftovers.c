#include "export/leftovers.h"

#include <dirent.h>
#include <unistd.h>

#include "support/memory.h"

static VECTOR(const char *) paths;

static void remove_path(const char *path)
{
    if (unlink(path) == 0)
        return;
    DIR *entries = opendir(path);
    if (!entries)
        return;
    for (const struct dirent *entry; (entry = readdir(entries));)
        unlinkat(dirfd(entries), entry->d_name, 0);
    closedir(entries);
    rmdir(path);
}

void leftover_add(const char *path)
{
    VECTOR_PUSH(paths, path);
}

void leftover_remove(const char *path)
{
    for (size_t i = 0; i < paths.count; i++) {
        if (paths.items[i] == path) {
            paths.items[i] = paths.items[--paths.count];
            remove_path(path);
            return;
        }
    }
}

void leftovers_remove_all(void)
{
    while (paths.count)
        remove_path(paths.items[--paths.count]);
}
