# Nouns found missing by French frequency lists and by word alignment.
fake_news.fausse_nouvelle   noun         fake news:mass
dried_fruit.fruit_sec       noun         dried fruit
