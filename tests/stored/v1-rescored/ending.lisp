(gen-regex :alphabet (0 1) :regex "(0|1)*1")
