"""From a folder to streams of bytes and text: finding files, unpacking and decoding them."""
