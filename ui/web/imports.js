/* The functions that the C declares and the worker supplies. They only pass the call on: emscripten
 * rewrites this file, and Debian's mistakes newer JavaScript. */
mergeInto(LibraryManager.library, {
  bigint_multiply: function () { return Module["bigint"].multiply(HEAPU8, arguments); },
  bigint_divide: function () { return Module["bigint"].divide(HEAPU8, arguments); },
  bigint_write: function () { return Module["bigint"].write(HEAPU8, arguments); },
  host_progress: function () { Module["progress"](arguments[0]); },
});
