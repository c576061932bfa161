# cmake -DROOT=... -DOUTPUT=... -DFILES=a|b -P Embed.cmake: writes the files as embedded_files[].
string(REPLACE "|" ";" files "${FILES}")
set(arrays "")
set(entries "")
foreach(path IN LISTS files)
  string(MAKE_C_IDENTIFIER ${path} name)
  file(READ ${ROOT}/${path} bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND arrays "static const unsigned char ${name}[] = {${bytes}0};\n")
  string(APPEND entries "    {\"${path}\", (const char *)${name}},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"document/embedded.h\"\n${arrays}"
                     "const Embedded embedded_files[] = {\n${entries}    {0},\n};\n")
