(gen-regex :alphabet (a) :regex "(aa)*")
