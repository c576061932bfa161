#include "files/kinds.h"

#include <string.h>

#include "files/zip.h"

#define PICTURE "a photograph, which only a person can mark. Typed working can be checked."
#define DOCUMENT "a word processor's file. Save it as plain text."
#define SPREADSHEET "a spreadsheet in another form than .xlsx. Save it as .xlsx or CSV."
#define ARCHIVE "packed in another way than a zip. Unpack it first."

typedef struct {
    size_t at;
    const char *mark, *is;
} Signature;

static const Signature signatures[] = {
    {0, "%PDF-", "a PDF, which only a person can mark. Text or an .xlsx can be checked."},
    {0, "\xFF\xD8\xFF", PICTURE},
    {0, "\x89PNG", PICTURE},
    {0, "GIF87a", PICTURE},
    {0, "GIF89a", PICTURE},
    {8, "WEBPVP8", PICTURE},
    {4, "ftyphei", PICTURE},
    {4, "ftypmif", PICTURE},
    {4, "ftypavi", PICTURE},
    {0, "{\\rtf", DOCUMENT},
    {0, "\xD0\xCF\x11\xE0",
     "an old Excel or Word file, or one with a password. Save it as .xlsx, CSV or plain text."},
    {0, "Rar!\x1A", ARCHIVE},
    {0, "7z\xBC\xAF", ARCHIVE},
    {0, "\x1F\x8B", ARCHIVE},
    {38, "application/vnd.oasis.opendocument.spreadsheet", SPREADSHEET},
    {38, "application/vnd.oasis.opendocument.", DOCUMENT},
};

/* Files that are zips inside, by an entry that they all have. */
static const char *const parts[][2] = {
    {"word/document.xml", DOCUMENT},
    {"ppt/presentation.xml", "a presentation. Save the working as plain text."},
    {"xl/workbook.bin", SPREADSHEET},
    {"Index/Document.iwa", "from Pages or Numbers. Export it as plain text or as .xlsx."}};

static const char *kind_of(const Text *bytes)
{
    for (size_t i = 0; i < COUNT_OF(signatures); i++)
        if (bytes->length > signatures[i].at &&
            starts_with(bytes->bytes + signatures[i].at, signatures[i].mark))
            return signatures[i].is;
    const char *kind = NULL;
    Zip *zip = zip_is(bytes) ? zip_open(bytes, "", &(Problem){0}) : NULL;
    for (ZipEntry entry; zip && !kind && zip_next(zip, &entry);)
        for (size_t i = 0; i < COUNT_OF(parts); i++)
            kind = strcmp(entry.name, parts[i][0]) == 0 ? parts[i][1] : kind;
    zip_free(zip);
    return kind;
}

bool file_kind_check(const Text *bytes, const char *name, Problem *problem)
{
    const char *kind = kind_of(bytes);
    return !kind || problem_set(problem, PROBLEM_INPUT, "%.200s is %s", name, kind);
}
