# Nouns found missing by French frequency lists and by word alignment.
fake_news.fausse_nouvelle   noun         fausse* nouvelle*:fem:mass
dried_fruit.fruit_sec       noun         fruit* sec*:masc
