#include "files/xml.h"

#include <expat.h>
#include <string.h>

static const char *local_name(const char *name)
{
    return strchr(name, ':') ? strchr(name, ':') + 1 : name;
}

const char *xml_attribute(const char *const *attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (strcmp(local_name(attributes[0]), name) == 0)
            return attributes[1];
    return "";
}

static void on_open(void *parser, const char *name, const char **attributes)
{
    XmlReader *reader = XML_GetUserData(parser);
    text_truncate(&reader->content, 0);
    if (reader->open && !reader->stopped)
        reader->open(reader, local_name(name), attributes);
}

static void on_close(void *parser, const char *name)
{
    XmlReader *reader = XML_GetUserData(parser);
    if (reader->close && !reader->stopped)
        reader->close(reader, local_name(name));
    if (reader->stopped)
        XML_StopParser(parser, XML_FALSE);
}

static void on_text(void *parser, const char *text, int length)
{
    text_add_bytes(&((XmlReader *)XML_GetUserData(parser))->content, text, (size_t)length);
}

static void on_doctype(void *parser, const char *name, const char *system, const char *public,
                       int internal)
{
    (void)name, (void)system, (void)public, (void)internal;
    XML_StopParser(parser, XML_FALSE);
}

bool xml_read(XmlReader *reader, const Text *bytes)
{
    XML_Parser parser = XML_ParserCreate(NULL);
    if (!parser)
        return false;
    XML_SetUserData(parser, reader);
    XML_UseParserAsHandlerArg(parser);
    XML_SetElementHandler(parser, on_open, on_close);
    XML_SetCharacterDataHandler(parser, on_text);
    XML_SetStartDoctypeDeclHandler(parser, on_doctype);
    const bool read =
        XML_Parse(parser, text_string(bytes), (int)bytes->length, XML_TRUE) == XML_STATUS_OK;
    XML_ParserFree(parser);
    text_clear(&reader->content);
    return read && !reader->stopped;
}
