#include "files/memory_file.h"

#include <string.h>

static voidpf open_file(voidpf opaque, const void *name, int mode)
{
    (void)name, (void)mode;
    return opaque;
}

static uLong read_file(voidpf opaque, voidpf stream, void *buffer, uLong size)
{
    (void)stream;
    MemoryFile *file = opaque;
    const size_t count = MIN(size, file->bytes->length - file->at);
    memcpy(buffer, text_string(file->bytes) + file->at, count);
    file->at += count;
    return count;
}

static uLong write_file(voidpf opaque, voidpf stream, const void *buffer, uLong size)
{
    (void)stream;
    MemoryFile *file = opaque;
    const size_t over = MIN(size, file->written->length - file->at);
    if (over)
        memcpy(file->written->bytes + file->at, buffer, over);
    text_add_bytes(file->written, (const char *)buffer + over, size - over);
    file->at += size;
    return size;
}

static ZPOS64_T tell_file(voidpf opaque, voidpf stream)
{
    (void)stream;
    return ((const MemoryFile *)opaque)->at;
}

static long seek_file(voidpf opaque, voidpf stream, ZPOS64_T offset, int origin)
{
    (void)stream;
    MemoryFile *file = opaque;
    const ZPOS64_T to = offset + (origin == ZLIB_FILEFUNC_SEEK_SET   ? 0
                                  : origin == ZLIB_FILEFUNC_SEEK_CUR ? file->at
                                                                     : file->bytes->length);
    if (to > file->bytes->length)
        return -1;
    file->at = (size_t)to;
    return 0;
}

static int succeed(voidpf opaque, voidpf stream)
{
    (void)opaque, (void)stream;
    return 0;
}

zlib_filefunc64_def memory_file_functions(MemoryFile *file)
{
    return (zlib_filefunc64_def){open_file, read_file, write_file, tell_file,
                                 seek_file, succeed,   succeed,    file};
}
