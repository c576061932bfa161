# Warnings and sanitizers, for every target.
add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE _DARWIN_C_SOURCE)
add_compile_options(
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes
  -Wcast-qual -Wwrite-strings -Wformat=2 -Wvla -Wundef
  # Sizes and columns mix freely in layout, and tables leave their optional fields out.
  -Wno-sign-conversion -Wno-missing-field-initializers)
if(NUMTRACE_WERROR)
  add_compile_options(-Werror)
endif()
if(NUMTRACE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()
