/* Walks the XML of a spreadsheet. Names lose their prefixes, and a DTD is refused. */
#ifndef NUMTRACE_FILES_XML_H
#define NUMTRACE_FILES_XML_H

#include "support/text.h"

typedef struct XmlReader XmlReader;

/* It is the first member of whatever is being filled. Either function may be NULL. */
struct XmlReader {
    void (*open)(XmlReader *reader, const char *name, const char *const *attributes);
    void (*close)(XmlReader *reader, const char *name);
    Text content; /* since the last tag opened */
    bool stopped; /* set it to give up */
};

/* False if it is not well formed, or was stopped. */
bool xml_read(XmlReader *reader, const Text *bytes);
/* "" if there is none. */
const char *xml_attribute(const char *const *attributes, const char *name);

#endif
