/* A lesson may come from someone else, so it can have only image files read, and only its own. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "document/reading.h"
#include "lesson/source.h"

enum {
    LARGEST_IMAGE = 16 << 20,
    MOST_IMAGE_BYTES = 64 << 20,
    SHORTEST_IMAGE = 26,
    HEXADECIMAL = 16
};

static bool has_at(const Text *bytes, size_t at, const char *mark)
{
    return bytes->length >= at + strlen(mark) && memcmp(bytes->bytes + at, mark, strlen(mark)) == 0;
}

static bool is_drawing(const char *text)
{
    text += strspn(text, " \t\r\n\xEF\xBB\xBF");
    return (starts_with(text, "<svg") || starts_with(text, "<?xml") || starts_with(text, "<!--") ||
            starts_with(text, "<!DOCTYPE svg")) &&
           strstr(text, "<svg") && strstr(text, "http://www.w3.org/2000/svg");
}

/* By its contents, whatever it is called. */
static bool find_type(Image *image, const Text *bytes)
{
    if (bytes->length < SHORTEST_IMAGE)
        return false;
    if (has_at(bytes, 0, "\x89PNG\r\n\x1A\n") && has_at(bytes, 12, "IHDR"))
        *image = (Image){.type = "image/png", .extension = "png"};
    else if (has_at(bytes, 0, "\xFF\xD8\xFF"))
        *image = (Image){.type = "image/jpeg", .extension = "jpg"};
    else if (has_at(bytes, 0, "GIF87a") || has_at(bytes, 0, "GIF89a"))
        image->type = "image/gif";
    else if (has_at(bytes, 0, "RIFF") && has_at(bytes, 8, "WEBP"))
        image->type = "image/webp";
    else if (is_drawing(bytes->bytes))
        image->type = "image/svg+xml";
    return image->type;
}

/* my%20plot.png */
static void add_unescaped(Text *out, const char *address)
{
    for (; *address; address++) {
        const bool escaped = *address == '%' && strspn(address + 1, "0123456789abcdefABCDEF") >= 2;
        const char code =
            escaped ? (char)strtol((char[]){address[1], address[2], '\0'}, NULL, HEXADECIMAL)
                    : *address;
        text_add_char(out, code ? code : '?');
        address += escaped ? 2 : 0;
    }
}

/* Why it is not shown, or NULL. Links are followed first, so none leads out of the folder. */
static const char *load(Source *source, Image *image, const char *address)
{
    Text path = {0}, bytes = {0};
    text_add_format(&path, "%s/", source->folder);
    add_unescaped(&path, address);
    char *folder = realpath(source->folder, NULL), *real = realpath(path.bytes, NULL);
    const size_t within = !folder ? 0 : folder[1] ? strlen(folder) : 0;
    struct stat file;
    const char *fault = NULL;
    if (*address == '/' ||
        (folder && real && (strncmp(real, folder, within) != 0 || real[within] != '/')))
        fault = "it is outside the lesson's folder";
    else if (!folder || !real || stat(real, &file) != 0 || !S_ISREG(file.st_mode))
        fault = "there is no such file in the lesson's folder";
    else if (file.st_size > LARGEST_IMAGE ||
             (source->image_bytes += (size_t)file.st_size) > MOST_IMAGE_BYTES)
        fault = "it is past the limit of 16 MiB for one, or 64 MiB for all";
    else if (!read_file_bytes(&bytes, real, LARGEST_IMAGE, &(Problem){0}) ||
             !find_type(image, &bytes))
        fault = "it is no PNG, JPEG, GIF, WebP or SVG file that can be read";
    if (!fault) {
        image->real_path = source_keep(source, (Slice){real, strlen(real)});
        image->path = source_keep(source, (Slice){real + within + 1, strlen(real + within + 1)});
        image->bytes = arena_copy_string(&source->document->arena, bytes.bytes, bytes.length);
        image->length = bytes.length;
        image->number = ++source->images;
    }
    free(folder);
    free(real);
    text_clear(&path);
    text_clear(&bytes);
    return fault;
}

Image *source_load_image(Source *source, const char *address, size_t line)
{
    Image *image = arena_new(&source->document->arena, 1, sizeof *image);
    const char *fault = address[strcspn(address, ":/")] == ':'
                            ? "only files in the lesson's folder are read"
                        : source->folder ? load(source, image, address)
                                         : "the lesson has no folder";
    if (fault)
        source_warn(source, line, "The picture %s is not shown, because %s.", excerpt(address).text,
                    fault);
    return fault ? NULL : image;
}
