#include "files/zip.h"

#include <minizip/unzip.h>
#include <stdlib.h>
#include <string.h>

#include "files/memory_file.h"
#include "support/bounds.h"

enum { MOST_ENTRIES = 100000, MOST_UNPACKED = 1 << 30, LONGEST_NAME = 1024, ENCRYPTED = 1 };

struct Zip {
    MemoryFile file;
    unzFile reader;
    unz_file_info64 info;
    Text name;
    uint64_t entries_left;
    size_t unpacked;
    bool started, broken;
};

/* Names that are not UTF-8 are in the code page of MS-DOS, whose letters start at 0x80. */
static const char dos_letters[] = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»";
enum { DOS_SHARP_S = 0xE1 };

static uint32_t dos_letter(unsigned char byte)
{
    const char *next = dos_letters;
    for (unsigned skipped = 0x80; skipped < byte && *next; skipped++)
        utf8_next(&next);
    return byte == DOS_SHARP_S ? U'ß' : *next ? utf8_next(&next) : REPLACEMENT_CHARACTER;
}

static void keep_name(Text *name, const char *raw)
{
    text_truncate(name, 0);
    while (*raw) {
        const char *start = raw;
        uint32_t code = utf8_next(&raw);
        if (code == REPLACEMENT_CHARACTER && raw == start + 1)
            code = dos_letter((unsigned char)*start);
        text_add_code(name, code == '\\' ? '/' : code_is_control(code) ? '?' : code);
    }
}

bool zip_is(const Text *bytes)
{
    return starts_with(text_string(bytes), "PK\3\4") || starts_with(text_string(bytes), "PK\5\6");
}

Zip *zip_open(const Text *bytes, const char *name, Problem *problem)
{
    Zip *zip = mem_new(1, sizeof *zip);
    zip->file.bytes = bytes;
    zlib_filefunc64_def functions = memory_file_functions(&zip->file);
    unz_global_info64 whole = {0};
    zip->reader = unzOpen2_64("", &functions);
    if (starts_with(text_string(bytes), "PK\5\6"))
        return zip;
    if (!zip->reader || unzGetGlobalInfo64(zip->reader, &whole) != UNZ_OK) {
        problem_set(problem, PROBLEM_INPUT,
                    "%.200s is damaged or cut short. Download it, or ask for it, again.", name);
    } else if (whole.number_entry > MOST_ENTRIES) {
        problem_set(
            problem, PROBLEM_LIMIT,
            "%.200s is past the limit of 100,000 files in a zip. Unpack it, and give the folder.",
            name);
    } else {
        zip->entries_left = whole.number_entry;
        return zip;
    }
    zip_free(zip);
    return NULL;
}

/* Where the list of files breaks off, one last entry stands for the rest, so that it is missed. */
bool zip_next(Zip *zip, ZipEntry *entry)
{
    while (zip->entries_left) {
        char raw[LONGEST_NAME + 1] = {0};
        zip->broken = (zip->started ? unzGoToNextFile : unzGoToFirstFile)(zip->reader) != UNZ_OK ||
                      unzGetCurrentFileInfo64(zip->reader, &zip->info, raw, LONGEST_NAME, NULL, 0,
                                              NULL, 0) != UNZ_OK;
        zip->started = true;
        zip->entries_left = zip->broken ? 0 : zip->entries_left - 1;
        keep_name(&zip->name, zip->broken ? "the rest of the zip"
                              : *raw      ? raw
                                          : "a file with no name");
        *entry =
            (ZipEntry){text_string(&zip->name), (size_t)MIN(zip->info.uncompressed_size, SIZE_MAX)};
        if (entry->name[zip->name.length - 1] != '/')
            return true;
    }
    return false;
}

bool zip_read(Zip *zip, Text *bytes, Problem *problem)
{
    const char *slash = strrchr(text_string(&zip->name), '/'),
               *name = slash ? slash + 1 : text_string(&zip->name);
    if (!zip->broken && zip->info.flag & ENCRYPTED)
        return problem_set(problem, PROBLEM_INPUT,
                           "%.200s has a password. Unpack it, and give the file.", name);
    /* minizip gives no more than an entry claims to have. */
    if (zip->info.uncompressed_size > LIMIT_FILE_BYTES)
        return problem_set(problem, PROBLEM_LIMIT,
                           "%.200s is past the limit of 16 MiB for a file in a zip.", name);
    if (zip->unpacked + zip->info.uncompressed_size > MOST_UNPACKED)
        return problem_set(problem, PROBLEM_LIMIT,
                           "%.200s was not read, as the zip is past the limit of 1 GiB unpacked. "
                           "Unpack it, and give the folder.",
                           name);
    const size_t size = (size_t)zip->info.uncompressed_size;
    zip->unpacked += size;
    const bool opened = !zip->broken && unzOpenCurrentFile(zip->reader) == UNZ_OK;
    char *room = text_room(bytes, size);
    const bool whole = opened && unzReadCurrentFile(zip->reader, room, (unsigned)size) == (int)size;
    const bool sound = opened && unzCloseCurrentFile(zip->reader) == UNZ_OK && whole;
    room[sound ? size : 0] = '\0';
    bytes->length += sound ? size : 0;
    return sound || problem_set(problem, PROBLEM_INPUT,
                                "%.200s is damaged, or packed in an unusual way. Unpack the zip, "
                                "and give the folder.",
                                name);
}

void zip_free(Zip *zip)
{
    if (!zip)
        return;
    if (zip->reader)
        unzClose(zip->reader);
    text_clear(&zip->name);
    free(zip);
}
